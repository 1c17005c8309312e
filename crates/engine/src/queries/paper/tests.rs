//! Tests that the paper's statements hold, and that their examples open.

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
    let mut evaluated = 0;
    for entry in entries() {
        let (linked, damage) = link::read(entry.example);
        let state = State::default().after(Action::Try(entry.example));
        assert!(damage.is_empty() && state == linked, "{}", entry.number);
        if entry.variables.is_empty() {
            continue;
        }
        evaluated += 1;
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
    assert_eq!(evaluated, 13);
}

#[test]
fn every_statement_holds_on_small_words() {
    let word: piecewise_core::Word = "abc".parse().unwrap();
    let (all, mut rng) = (all_words(3, 5), fastrand::Rng::with_seed(5));
    let statements: Vec<Statement> = entries().filter_map(|entry| entry.statement).collect();
    // A statement whose hypothesis fails gives only a remark, which checks nothing.
    let mut checked = vec![0; statements.len()];
    for round in 0..3000 {
        let [u, v, t] = [all.len(), all.len(), 13].map(|among| &all[rng.usize(..among)][..]);
        // Random words are hardly ever subwords of one another, which convexity needs.
        let (u, t) = if round % 10 == 0 {
            (&v[..v.len() / 2], &v[..v.len() * 3 / 4])
        } else {
            (u, t)
        };
        let words = Words {
            alphabet: word.alphabet(),
            u,
            v,
            t,
            k: rng.u32(..4),
        };
        for (statement, checked) in statements.iter().zip(&mut checked) {
            let lines = statement(&words);
            *checked += usize::from(lines.iter().any(|line| line.outcome.is_some()));
            for line in lines {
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
    assert!(checked.iter().all(|&count| count >= 300), "{checked:?}");
}
