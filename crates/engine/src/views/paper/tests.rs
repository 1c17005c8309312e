//! Tests that the paper's statements hold, that each check can fail, and that the examples open.

use piecewise_core::theory::Distance;

use super::examples::{RandomShuffleQuery, TightCaseQuery};
use super::*;
use crate::query::{Engine, Inputs};
use crate::screen::Screen;
use crate::state::{Event, State, link};
use crate::views::View;
use crate::views::paper::state::{PaperAction, PaperState, inputs};
use piecewise_core::internal::families::all_words;
use piecewise_core::internal::{Random, random_shuffle};

fn checks() -> impl Iterator<Item = &'static PaperResult> {
    entries().filter(|entry| !entry.variables.is_empty())
}

fn checked(number: &str, keys: &str) -> Checked {
    let state = Screen::<PaperState>::read(keys).0.common;
    let query = StatementQuery {
        number: number.into(),
        k: state.order(),
    };
    Engine::unbounded()
        .answer(&inputs(&state, entry(number).unwrap()), &query)
        .unwrap()
}

#[test]
fn every_example_opens_and_holds_unless_its_claim_is_false() {
    for entry in checks() {
        let opened = State::showing(View::Paper)
            .after(Event::own::<PaperState>(PaperAction::Open(entry.number)));
        let (linked, damage) = link::read(entry.example);
        assert!(
            damage.is_empty() && (entry.variables.is_empty() || opened == linked),
            "{}",
            entry.number
        );
        assert_eq!(
            linked.screen_of::<PaperState>().own.result.as_deref(),
            Some(entry.number)
        );
        let expected = if entry.is_false {
            Outcome::Fails
        } else {
            Outcome::Holds
        };
        assert_eq!(
            checked(entry.number, entry.example.split_once('?').unwrap().1).outcome(),
            expected,
            "{}",
            entry.number
        );
    }
}

/// How often each outcome comes of a check on random short words.
fn outcomes(entry: &PaperResult, distance: Option<words::DistanceOf>) -> [usize; 3] {
    let (mut counts, mut random) = ([0; 3], Random(5));
    let alphabets = [("ab", all_words(2, 6)), ("abc", all_words(3, 5))]
        .map(|(letters, all)| (letters.parse::<piecewise_core::Word>().unwrap(), all));
    for round in 0..1200 {
        let (letters, all) = &alphabets[round % 2];
        let [u, v, t] = [all.len(), all.len(), 9].map(|among| &all[random.below(among)][..]);
        // Random words are hardly ever subwords of one another, which some hypotheses need.
        let (u, t) = if round % 7 == 0 {
            (&v[..v.len() / 2], &v[..v.len() * 3 / 4])
        } else {
            (u, t)
        };
        let w = random_shuffle(u, v, &mut random);
        let mut words = Words::new(
            letters.alphabet(),
            [u, v, t, &w],
            random.below(4) as u32,
            SEARCH_EFFORT,
        );
        words.distance = distance.unwrap_or(words.distance);
        let lines = (entry.check)(&words);
        assert!(
            !lines.is_empty()
                && lines.iter().all(
                    |line| line.claim.template.matches("{}").count() == line.claim.values.len()
                )
        );
        counts[Outcome::of(&lines) as usize] += 1;
    }
    counts
}

#[test]
fn every_true_statement_holds_on_small_words() {
    for entry in checks().filter(|entry| !entry.is_false) {
        let [holds, fails, _] = outcomes(entry, None);
        assert!(
            holds >= 25 && fails == 0,
            "{}: {holds} hold, {fails} fail",
            entry.number
        );
    }
}

#[test]
fn every_check_fails_if_the_distance_is_wrong() {
    for entry in checks() {
        let fails = outcomes(entry, Some(|_, _| Distance::Finite(0)))[1]
            + outcomes(entry, Some(|_, _| Distance::Finite(50)))[1];
        assert!(fails > 0, "{}", entry.number);
    }
}

#[test]
fn an_unmet_hypothesis_is_named() {
    for (number, keys, named) in [
        ("2.1.1", "u=AB&t=BA&v=ABA", "u ≼ t ≼ v"),
        ("2.1.2", "u=AB&v=A&k=0", "k > 0"),
        ("2.1.3", "u=AB&v=BA&k=2", "u ∼_k v"),
        ("2.1.5", "u=AB&v=BA&k=1", "|u| < |v|"),
        ("3.3", "u=", "not empty"),
        ("3.4", "u=", "not empty"),
        ("3.7", "u=AB&v=ABC&t=D&k=1", "α(t) ⊆ α(v)"),
        ("3.16", "u=AB&v=AB&w=BAAB", "cannot be split"),
        ("3.16", "u=AB&v=AB&w=AB", "|w| = |u| + |v|"),
        ("5.1", "u=ABC", "two different letters"),
        ("5.3", "u=AAA", "two blocks"),
        ("5.3", "u=AABAA", "inner block"),
        ("5.4", "u=BA&t=AB&v=A", "end with"),
        ("5.4", "u=B&t=AB&v=B", "start with"),
        ("5.5", "u=C&t=AB&v=B", "no others"),
    ] {
        let found = checked(number, keys);
        assert!(
            found.lines[0].claim.template.contains(named),
            "{number}: {:?}",
            found.lines
        );
        // The second part of this corollary has a hypothesis of its own, which is met.
        assert_eq!(
            found.outcome() == Outcome::Inapplicable,
            number != "3.7",
            "{number}"
        );
    }
}

#[test]
fn the_working_has_the_values_of_both_sides() {
    for (number, keys, line, working, is_tight) in [
        ("5.3", "u=AAABBAA", 0, "$4 = 3 + 4 − 3$", false),
        ("5.3", "u=AABBBAA", 0, "$3 = 3 + 3 − 3$", false),
        (
            "3.12",
            "u=A&v=CBCBCBCBBCABBABABAAA",
            1,
            "$10 ≤ max(2 + 6, 1 + 10)$",
            false,
        ),
        ("3.12", "u=AA&v=A", 2, "$4 ≤ 3 + 2 − 1$", true),
        ("3.15", "u=AAAA&v=B", 0, "$5 ≥ max(5, 2)$", true),
        ("21", "u=ABACABA", 0, "$4 ≤ 1 + 4$", false),
        ("5.7", "u=AABBBAA", 0, "$7 ≤ 4 + 4 − 1$", true),
        ("3.9", "u=A&v=B&t=", 0, "$∞ ≤ ∞$", false),
        ("3.11", "u=(AB)^50000", 0, "$50001 ≥ 50000 + 1$", true),
    ] {
        let found = &checked(number, keys).lines[line];
        assert_eq!(
            (&*found.outcome.as_ref().unwrap().0.template, found.is_tight),
            (working, is_tight),
            "{number}"
        );
    }
}

#[test]
fn a_tight_case_is_tight_as_the_page_reads_it() {
    // The bound on length is reached by no word on two letters or more.
    for entry in checks().filter(|entry| entry.is_inequality && entry.number != "on length") {
        let query = TightCaseQuery {
            number: entry.number.into(),
            seed: 1,
        };
        let [u, v, t, w] = Engine::unbounded()
            .answer(&Inputs::default(), &query)
            .unwrap_or_else(|_| panic!("{}", entry.number));
        let found = checked(entry.number, &format!("u={u}&v={v}&t={t}&w={w}"));
        assert!(
            found.lines.iter().any(|line| line.is_tight),
            "{}",
            entry.number
        );
    }
}

#[test]
fn a_search_that_is_cut_short_gives_no_outcome() {
    let state = Screen::<PaperState>::read(
        "u=ABBACCBCCABAABCBACCAB&v=CAB&t=A&w=ABBACCBCCABAABCBACCABCAB&k=4",
    )
    .0
    .common;
    let mut cut_short = 0;
    for entry in checks() {
        let texts = inputs(&state, entry).texts;
        let alphabet = "ABC"
            .parse::<piecewise_core::Word>()
            .unwrap()
            .alphabet()
            .clone();
        let letters: Vec<Vec<_>> = texts
            .iter()
            .map(|text| text.bytes().map(|byte| (byte - b'A').into()).collect())
            .collect();
        let verdicts = |limit| {
            let words = Words::new(
                &alphabet,
                [0, 1, 2, 3].map(|index| &letters[index][..]),
                4,
                limit,
            );
            let verdicts = (entry.check)(&words)
                .into_iter()
                .filter_map(|line| line.outcome.map(|outcome| (line.claim, outcome)));
            (
                verdicts
                    .map(|verdict| format!("{verdict:?}"))
                    .collect::<Vec<_>>(),
                words.has_reached_limit.get(),
            )
        };
        let ((short, is_cut), (whole, is_whole_cut)) = (verdicts(1), verdicts(SEARCH_EFFORT));
        assert!(!is_whole_cut, "{}", entry.number);
        // A check either does without a search, or says that it was cut short and leaves that search's verdict out.
        assert_eq!(
            is_cut,
            whole.iter().any(|verdict| !short.contains(verdict)),
            "{}",
            entry.number
        );
        assert!(
            entry.is_false || !short.iter().any(|verdict| verdict.ends_with("false))")),
            "{}",
            entry.number
        );
        cut_short += usize::from(is_cut);
    }
    assert!(cut_short >= 2);
    let state = Screen::<PaperState>::read("u=A^2500BC&v=A^2500&w=A^5000CB")
        .0
        .common;
    let query = StatementQuery {
        number: "3.16".into(),
        k: 1,
    };
    let found = Engine::unbounded().answer(&inputs(&state, entry("3.16").unwrap()), &query);
    assert!(matches!(found, Err(Failure::Refused(why)) if why.contains("30 million steps")));
}

#[test]
fn random_shuffles_reach_every_interleaving() {
    let state = Screen::<PaperState>::read("u=AB&v=CD").0.common;
    let inputs = state.inputs(&[crate::screen::U, crate::screen::V]);
    let found: std::collections::BTreeSet<String> = (0..100)
        .map(|seed| {
            Engine::unbounded()
                .answer(&inputs, &RandomShuffleQuery { seed })
                .unwrap()
        })
        .collect();
    assert_eq!(
        Vec::from_iter(found),
        ["ABCD", "ACBD", "ACDB", "CABD", "CADB", "CDAB"]
    );
}

#[test]
fn a_statement_about_every_letter_is_tried_on_every_letter() {
    let lines = checked("3.13", "u=ABCDEFGHIJ").lines;
    assert_eq!(
        lines.iter().filter(|line| line.outcome.is_some()).count(),
        6
    );
    assert!(format!("{:?}", lines[6].claim).contains("other letters"));

    let word: piecewise_core::Word = "ABCDEFGHIJ".parse().unwrap();
    let letters = word.letters().unwrap();
    let mut words = Words::new(word.alphabet(), [&letters, &[], &[], &[]], 1, SEARCH_EFFORT);
    words.distance = |_, longer| Distance::Finite(if longer.last() == Some(&9) { 99 } else { 0 });
    assert_eq!(
        Outcome::of(&(entry("3.13").unwrap().check)(&words)),
        Outcome::Fails
    );
}
