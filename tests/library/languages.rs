//! h and ρ of languages, against the definitions and against Simon's theorem.

use std::collections::HashMap;

use fastrand::Rng;
use piecewise::language::{Complexity, Error, Insertion, Language};
use piecewise::{Letter, theory};
use piecewise_core::internal::{Analysis, Monoid, analyse, automaton};

use crate::{oracle, words};

const LIMIT: usize = 400_000_000;
const NAMES: [&str; 4] = ["a", "b", "c", "d"];

fn parse(text: &str) -> Language {
    Language::from_expression(text, &[]).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn values(language: &Language) -> Option<(u32, u32)> {
    language
        .complexity(LIMIT)
        .unwrap()
        .map(|found| (found.h, found.rho))
}

/// Most of these have no cycle, since few others are piecewise testable.
pub fn random(rng: &mut Rng, size: usize, most: usize) -> Language {
    let (states, has_cycles) = (rng.usize(2..=most), rng.u8(..5) == 0);
    let mut moves = Vec::new();
    for from in 0..states {
        for name in &NAMES[..size] {
            let to = match has_cycles {
                true => rng.usize(..states),
                false => rng.usize(from..states.min(from + 3)),
            };
            moves.push((from, Some(*name), to));
        }
    }
    let accepting: Vec<usize> = (0..states).filter(|_| rng.bool()).collect();
    Language::from_automaton(0, &accepting, &moves, &[]).unwrap()
}

fn assert_witness(language: &Language, insertion: &Insertion, k: u32) {
    let (longer, shorter) = (&insertion.longer, &insertion.shorter());
    assert_ne!(language.contains(longer), language.contains(shorter));
    assert!(theory::congruent(longer, shorter, k), "{language:?}");
}

fn assert_witnesses(language: &Language, found: &Complexity) {
    for (witness, value) in [(&found.h_witness, found.h), (&found.rho_witness, found.rho)] {
        assert_eq!(witness.is_some(), value > 0);
        witness
            .iter()
            .for_each(|witness| assert_witness(language, witness, value - 1));
    }
    assert!(
        found
            .rho_witness
            .iter()
            .all(|witness| language.contains(&witness.longer))
    );
}

#[test]
fn reference_values() {
    for (text, expected) in [
        ("∅", Some((0, 0))),
        ("(a|b)*", Some((0, 0))),
        ("ε", Some((1, 0))),
        ("↑(ab)", Some((2, 2))),
        ("↑(ab) & !↑(ba)", Some((2, 1))),
        ("↑(ab|ba)", Some((1, 1))),
        ("↑(aba|bab)", Some((2, 2))),
        ("a*b*", Some((2, 0))),
        ("{abab, baba}", Some((3, 2))),
        ("CAACBABA", Some((5, 3))),
        ("↓(ABBA)", Some((3, 0))),
        ("↓(ABRACADABRA)", Some((6, 0))),
        ("(ab)*", None),
        ("a(a|b)*", None),
        ("(a|b)*a", None),
    ] {
        assert_eq!(values(&parse(text)), expected, "{text}");
    }
    let wider = Language::from_expression("a*", &["b"]).unwrap();
    assert_eq!(
        [values(&parse("a*")), values(&wider)],
        [Some((0, 0)), Some((1, 0))]
    );
}

#[test]
fn one_word_has_its_own_values() {
    words::for_seeds(300, |rng| {
        let size = rng.u16(1..=4);
        let word = words::random(rng, size, 40);
        let text: String = word.iter().map(|&a| NAMES[usize::from(a)]).collect();
        assert_eq!(
            values(&parse(&text)),
            Some((theory::h(&word), theory::rho(&word))),
            "{text}"
        );
    });
}

#[test]
fn one_word_has_its_own_values_on_up_to_128_letters() {
    for size in [70, 128] {
        let word: Vec<Letter> = (0..size)
            .chain([size - 1, size - 2, size - 1, size - 1])
            .collect();
        let text: String = word
            .iter()
            .map(|letter| format!("a_{{{letter}}}"))
            .collect();
        assert_eq!(
            values(&parse(&text)),
            Some((theory::h(&word), theory::rho(&word)))
        );
    }
}

/// The words up to some length, with the number of their class at each order.
fn classified(size: Letter, length: usize) -> Vec<(Vec<Letter>, Vec<usize>)> {
    let mut numbers = vec![HashMap::new(); 7];
    let mut classes = |word: &[Letter]| {
        let number = |(k, known): (usize, &mut HashMap<_, _>)| {
            let next = known.len();
            *known.entry(oracle::subwords(word, k)).or_insert(next)
        };
        numbers
            .iter_mut()
            .enumerate()
            .map(number)
            .collect::<Vec<_>>()
    };
    words::all(size, length)
        .into_iter()
        .map(|word| (word.clone(), classes(&word)))
        .collect()
}

/// A witness shows that a value is not too large, and the short words that it is not too small.
#[test]
fn random_automata_meet_the_definitions() {
    // The languages that were checked, by their h. The others are not piecewise testable.
    let mut seen = [0; 7];
    for (size, length) in [(2, 9), (3, 6)] {
        let universe = classified(size, length);
        words::for_seeds(1500, |rng| {
            let language = random(rng, size.into(), 7);
            let Some(found) = language.complexity(LIMIT).unwrap() else {
                return;
            };
            seen[found.h as usize] += 1;
            assert_witnesses(&language, &found);
            let mut verdicts = HashMap::new();
            let mut outside: HashMap<usize, Vec<&[Letter]>> = HashMap::new();
            for (word, classes) in &universe {
                let (is_in, class) = (language.contains(word), classes[found.h as usize]);
                assert_eq!(
                    *verdicts.entry(class).or_insert(is_in),
                    is_in,
                    "{language:?}"
                );
                let shorter = outside.entry(classes[found.rho as usize]).or_default();
                if is_in {
                    assert!(
                        !shorter.iter().any(|s| oracle::is_subword(s, word)),
                        "{language:?}"
                    );
                } else {
                    shorter.push(word);
                }
            }
        });
    }
    assert!(seen.iter().sum::<u32>() > 2000, "{seen:?}");
    assert!(seen[..5].iter().all(|&count| count > 10), "{seen:?}");
}

#[test]
fn simons_theorem_gives_the_same_verdict_and_every_verdict_has_witnesses() {
    let mut verdicts = [0; 2];
    words::for_seeds(3000, |rng| {
        let size = rng.usize(1..=4);
        let language = random(rng, size, 6);
        let monoid = Monoid::new(automaton(&language), LIMIT).unwrap();
        let is_trivial = monoid.j_classes().len() == monoid.size();
        verdicts[usize::from(is_trivial)] += 1;
        match analyse(&language, LIMIT).unwrap() {
            Analysis::Infinite(obstacle) if !is_trivial => {
                (0..9).for_each(|k| assert_witness(&language, &obstacle.witness(k as usize), k));
            }
            Analysis::Exact(found) if is_trivial => assert_witnesses(&language, &found),
            _ => panic!("{language:?}"),
        }
    });
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn work_that_is_cut_short_leaves_true_bounds() {
    let language = parse("↓(abbabaabbbabaababbaabab) & ↑(abab)");
    let (h, _) = values(&language).unwrap();
    let (mut refused, mut bounded) = (0, 0);
    for step in 0..200 {
        match analyse(&language, 2000 * step) {
            Err(theory::LimitReached) => {
                assert_eq!(refused, step, "only the smallest limits leave no verdict");
                refused += 1;
            }
            Ok(Analysis::Bounded(bounds)) => {
                assert!((bounds.lower.h..=bounds.upper).contains(&h));
                assert_witnesses(&language, &bounds.lower);
                bounded += 1;
            }
            Ok(Analysis::Exact(found)) => assert_eq!(found.h, h),
            Ok(Analysis::Infinite(obstacle)) => panic!("{obstacle:?}"),
        }
    }
    assert!(refused > 0 && bounded > 50, "{refused} {bounded}");
}

#[test]
fn spellings_give_the_same_language() {
    for spellings in [
        &[
            "a|b",
            "a ∪ b",
            "a+b",
            "{a, b}",
            "[ab]",
            "[a-b]",
            r"\{a\} \cup \{b\}",
        ][..],
        &[
            "aa*",
            "a+",
            "a^+",
            "a^{+}",
            "a⁺",
            r"a \cdot a^\ast",
            "a* - ε",
            r"a* \ ε",
        ],
        &[
            "↑(ab)",
            r"\up(ab)",
            r"\up ab",
            ".*a.*b.*",
            "Σ^*aΣ^*bΣ^*",
            "¬(b*a*)",
            "(b*a*)^c",
        ],
        &["↓(ab)", r"\down{ab}", "a?b?", "{ε, a, b, ab}"],
        &["(ab)^3", "ababab", "(ab)³", r"$(\mathtt{ab})^{3}$"],
        &["[α-γ]", "α|β|γ"],
        &[r"[a\-c]", "[ac-]", "[-ca]", "a|c|-"],
        &["[a-c-e]", "a|b|c|e|-"],
        &["a*\u{200c}", "a*"],
        &["aa*b|b", "a+b|b", "a*b"],
        &["(a*)^1000000000000", "a*"],
        &["a_1 a_{2}", "a₁a₂"],
        &["a^0", "", "()", "∅*"],
        &[r"\|\*", r"\symbol{124}\symbol{42}"],
    ] {
        spellings
            .iter()
            .for_each(|text| assert_eq!(parse(text), parse(spellings[0]), "{text}"));
    }
}

/// A random expression, and its words of up to five letters by the definitions.
fn expression(rng: &mut Rng, depth: u32, all: &[Vec<Letter>]) -> (String, Vec<bool>) {
    let set =
        |test: &dyn Fn(&[Letter]) -> bool| all.iter().map(|word| test(word)).collect::<Vec<_>>();
    if depth == 0 {
        let word = &all[rng.usize(..7)];
        let text: String = word.iter().map(|&a| NAMES[usize::from(a)]).collect();
        return (format!("({text})"), set(&|other| other == word));
    }
    let [(x, xs), (y, ys)] = [(); 2].map(|()| expression(rng, depth - 1, all));
    let has =
        |set: &[bool], word: &[Letter]| set[all.iter().position(|other| other == word).unwrap()];
    let splits = |left: &[bool], right: &[bool], w: &[Letter]| {
        (0..=w.len()).any(|i| has(left, &w[..i]) && has(right, &w[i..]))
    };
    match rng.u8(..6) {
        0 => (format!("({x}|{y})"), set(&|w| has(&xs, w) || has(&ys, w))),
        1 => (format!("({x}&!{y})"), set(&|w| has(&xs, w) && !has(&ys, w))),
        2 => (format!("({x}{y})"), set(&|w| splits(&xs, &ys, w))),
        3 => (format!("({x}^2)"), set(&|w| splits(&xs, &xs, w))),
        4 => (
            format!("↑({x})"),
            set(&|w| all.iter().any(|s| has(&xs, s) && oracle::is_subword(s, w))),
        ),
        _ => {
            let grow = |star: Vec<bool>, _| set(&|w| w.is_empty() || splits(&star, &xs, w));
            (format!("({x}*)"), (0..6).fold(set(&|_| false), grow))
        }
    }
}

#[test]
fn operators_mean_what_they_say() {
    let all = words::all(2, 5);
    words::for_seeds(150, |rng| {
        let (text, expected) = expression(rng, 3, &all);
        let language = Language::from_expression(&text, &["a", "b"]).unwrap();
        let found: Vec<bool> = all.iter().map(|word| language.contains(word)).collect();
        assert_eq!(found, expected, "{text}");
    });
}

#[test]
fn errors_name_their_cause_and_place() {
    let deep = "(".repeat(200);
    // Each of these stars lies over all the brackets within it.
    let starred = format!("{}a{}", "(".repeat(72), ")*".repeat(72));
    for (text, culprit, cause) in [
        ("a&", 1, "must follow"),
        ("*a", 0, "come before"),
        ("a(b", 1, "never closed"),
        ("ab)", 2, "closes nothing"),
        ("a,b", 1, "comma"),
        ("a^n", 1, "whole number"),
        (r"a\foo", 1, "unknown"),
        ("[z-a]", 2, "runs up"),
        ("[a_1-a_9]", 4, "runs up"),
        ("[a-\u{20000}]", 2, "65,536 letters"),
        (&deep, 100, "100 levels"),
        (&starred, 130, "100 levels"),
    ] {
        let Err(Error::Syntax { message, span, .. }) = text.parse::<Language>() else {
            panic!("{text}");
        };
        assert!(
            span.start == culprit && message.contains(cause),
            "{text}: {span:?} {message}"
        );
    }
    assert_eq!("(a|b)*a.^30".parse::<Language>(), Err(Error::TooManyStates));
}
