//! Formulas and minimal words. The printed text is evaluated on words here, with no automaton.

use fastrand::Rng;
use piecewise::Letter;
use piecewise::language::Language;
use piecewise_core::internal::{Closure, Formula, minimal_words};

use crate::{languages, oracle, words};

const LIMIT: usize = 300_000_000;

/// Reads operands and the signs between them from the start of `text`, up to a closing parenthesis.
fn evaluate(text: &mut &str, word: &[Letter], longest: &mut usize) -> bool {
    let eat =
        |text: &mut &str, sign: &str| text.strip_prefix(sign).map(|rest| *text = rest).is_some();
    let (mut values, mut signs) = (Vec::new(), Vec::new());
    loop {
        let is_negated = eat(text, "¬");
        let value = if eat(text, "↑(") {
            let (letters, rest) = text.split_once(')').unwrap();
            (*text, *longest) = (rest, letters.len().max(*longest));
            oracle::is_subword(
                &letters
                    .bytes()
                    .map(|a| Letter::from(a - b'a'))
                    .collect::<Vec<_>>(),
                word,
            )
        } else if eat(text, "(") {
            let value = evaluate(text, word, longest);
            assert!(eat(text, ")"));
            value
        } else {
            let is_all = eat(text, "Σ*");
            assert!(is_all || eat(text, "∅"), "{text}");
            is_all
        };
        values.push(value != is_negated);
        match [" ∩ ", " ∪ "].into_iter().find(|sign| eat(text, sign)) {
            Some(sign) => signs.push(sign),
            None => break,
        }
    }
    assert!(signs.iter().all(|sign| *sign == signs[0]));
    if signs.first() == Some(&" ∩ ") {
        !values.contains(&false)
    } else {
        values.contains(&true)
    }
}

/// The formula of a language on the first letters of a to z, checked on all short words and some long ones.
fn checked(language: &Language, rng: &mut Rng) -> Option<Formula> {
    let h = language.complexity(LIMIT).unwrap()?.h;
    let formula = Formula::of(language, h, LIMIT).unwrap();
    let size = language.alphabet().len() as Letter;
    let long = (0..200).map(|_| {
        (0..rng.usize(..20))
            .map(|_| rng.u32(..u32::from(size)) as Letter)
            .collect()
    });
    for word in words::all(size, 8 - usize::from(size).min(5))
        .into_iter()
        .chain(long)
    {
        let (mut rest, mut longest) = (formula.text.as_str(), 0);
        assert_eq!(
            evaluate(&mut rest, &word, &mut longest),
            language.contains(&word),
            "{} on {word:?}",
            formula.text
        );
        // No formula can do with shorter words than h.
        assert_eq!((rest, longest), ("", h as usize), "{}", formula.text);
    }
    Some(formula)
}

#[test]
fn the_reference_languages_get_their_formulas() {
    let rng = &mut Rng::with_seed(1);
    for (expression, expected) in [
        ("↑(aba | bab)", "↑(ab) ∩ ↑(ba)"),
        ("↑(ab | ba)", "↑(a) ∩ ↑(b)"),
        ("a*b*c*", "¬↑(ba) ∩ ¬↑(ca) ∩ ¬↑(cb)"),
        ("↑a & (↑b | ↑c)", "↑(a) ∩ (↑(b) ∪ ↑(c))"),
        ("(a|b|c)*c(a|b|c)*", "↑(c)"),
        ("a*", "Σ*"),
        ("a & b", "∅"),
    ] {
        assert_eq!(
            checked(&expression.parse().unwrap(), rng).unwrap().text,
            expected
        );
    }
    for (word, most) in [("abba", 5), ("aedacabaeda", 14), ("abbaccbccabaabc", 18)] {
        let formula = checked(&word.parse().unwrap(), rng).unwrap();
        assert!(formula.literals().count() <= most, "{}", formula.text);
    }
}

#[test]
fn the_formula_of_a_random_automaton_says_who_is_in() {
    let (rng, mut count) = (&mut Rng::with_seed(2), 0);
    for round in 0..900 {
        let language = languages::random(rng, 2 + round % 3, 7);
        count += usize::from(
            checked(&language, rng).is_some_and(|formula| formula.literals().count() > 1),
        );
    }
    assert!(count > 100, "{count}");
}

#[test]
fn four_literals_give_at_most_ten_whatever_the_limit() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..60 {
        let [a, b, c, d] = [(); 4].map(|()| {
            let word: String = (0..rng.usize(2..=4)).map(|_| rng.char('a'..='c')).collect();
            format!("{}↑({word})", if rng.bool() { "!" } else { "" })
        });
        let [x, y, z] = [(); 3].map(|()| if rng.bool() { '&' } else { '|' });
        let text = if rng.bool() {
            format!("({a}{x}{b}){y}({c}{z}{d})")
        } else {
            format!("(({a}{x}{b}){y}{c}){z}{d}")
        };
        let language = Language::from_expression(&text, &["a", "b", "c"]).unwrap();
        let formula = checked(&language, rng).unwrap();
        assert!(formula.literals().count() <= 10, "{text}: {}", formula.text);
        let h = language.complexity(LIMIT).unwrap().unwrap().h;
        for limit in [30_000, 100_000, 400_000] {
            assert!(
                Formula::of(&language, h, limit)
                    .ok()
                    .is_none_or(|other| other == formula),
                "{text}"
            );
        }
    }
}

#[test]
fn letters_that_look_like_signs_read_back() {
    let moves = [
        (0, Some("*"), 1),
        (1, Some("on"), 2),
        (2, Some("ε"), 3),
        (3, Some(" "), 4),
        (4, Some("a₁"), 5),
    ];
    let language = Language::from_automaton(0, &[5], &moves, &[]).unwrap();
    let text = Formula::of(&language, 2, LIMIT).unwrap().text;
    assert_eq!(text.parse(), Ok(language), "{text}");
}

#[test]
fn minimal_words_are_those_of_the_definition() {
    let (rng, mut counts) = (&mut Rng::with_seed(4), [0; 3]);
    for round in 0..1500 {
        let language = languages::random(rng, 2 + round % 2, 5);
        let Some(found) = language
            .complexity(LIMIT)
            .unwrap()
            .filter(|found| found.h > 0)
        else {
            continue;
        };
        let all = words::all(language.alphabet().len() as Letter, 6);
        let shorter = |word: &Vec<Letter>| -> Vec<bool> {
            (0..word.len())
                .map(|i| language.contains(&[&word[..i], &word[i + 1..]].concat()))
                .collect()
        };
        let is_closed = |side: bool| {
            all.iter()
                .all(|word| language.contains(word) != side || !shorter(word).contains(&!side))
        };
        let expected = [(true, Closure::Subwords), (false, Closure::Superwords)]
            .into_iter()
            .find(|case| is_closed(case.0));
        assert_eq!(
            Closure::of(&language, &found, LIMIT),
            Ok(expected.map(|case| case.1)),
            "{language:?}"
        );
        counts[expected.map_or(2, |case| case.1 as usize)] += 1;
        if let Some((side, closure)) = expected {
            let is_minimal = |word: &&Vec<Letter>| {
                language.contains(word) != side && !shorter(word).contains(&!side)
            };
            let mut minimal: Vec<Vec<Letter>> = all.iter().filter(is_minimal).cloned().collect();
            minimal.sort_by_key(|word| (word.len(), word.clone()));
            assert_eq!(minimal_words(&language, closure, LIMIT), Ok(minimal));
        }
    }
    assert!(counts.iter().all(|&count| count > 30), "{counts:?}");
}
