use super::*;
use crate::families::all_words;
use crate::queries::{Engine, Inputs};
use crate::state::compare::{PROBE, V};
use crate::state::{Action, State, U, link};

fn entries() -> impl Iterator<Item = &'static PaperResult> {
    SECTIONS.iter().flat_map(|section| section.1)
}

#[test]
fn every_example_is_a_sound_link_and_puts_its_statement_to_work() {
    for entry in entries() {
        let (linked, damage) = link::read(entry.example);
        let state = State::default().after(Action::Try(entry.example));
        assert!(damage.is_empty() && state == linked, "{}", entry.number);
        if entry.variables.is_empty() {
            continue;
        }
        let inputs = Inputs {
            texts: [U, V, PROBE].map(|field| state.text(field).clone()).into(),
            ..Inputs::default()
        };
        let query = StatementQuery {
            number: entry.number.into(),
            k: state.order(),
        };
        let lines = Engine::unbounded().answer(&inputs, &query).unwrap();
        assert!(
            lines.iter().any(|line| line.outcome.is_some()),
            "{}",
            entry.number
        );
    }
}

#[test]
fn every_statement_holds_on_small_words() {
    let word: piecewise_core::Word = "abc".parse().unwrap();
    let (all, mut rng) = (all_words(3, 5), fastrand::Rng::with_seed(5));
    for _ in 0..3000 {
        let [u, v, t] = [all.len(), all.len(), 13].map(|among| &all[rng.usize(..among)][..]);
        let words = Words {
            alphabet: word.alphabet(),
            u,
            v,
            t,
            k: rng.u32(..4),
        };
        for line in entries()
            .filter_map(|entry| entry.statement)
            .flat_map(|statement| statement(&words))
        {
            assert_eq!(
                line.claim.template.matches("{}").count(),
                line.claim.values.len()
            );
            assert!(
                line.outcome.as_ref().is_none_or(|outcome| outcome.1),
                "{line:?} on {u:?} {v:?} {t:?}"
            );
        }
    }
}
