//! Words that are given by rules, against the same words written out by plain substitution.

use piecewise::notation::{ErrorKind, Options, read};
use piecewise::theory::powers::measures;
use piecewise::theory::{LimitReached, l_table, r_table};
use piecewise::{BigUint, Word};
use piecewise_core::internal::{arches, window};

use crate::words::for_seeds;

fn by_rules(text: &str) -> Result<Word, piecewise::notation::Error> {
    let mut options = Options::default();
    options.rules = true;
    read(text, options)
}

fn spelt(word: &Word) -> String {
    word.alphabet().join(&word.letters().unwrap())
}

/// A text in the notation, and its letters.
fn random_word(rng: &mut fastrand::Rng, size: u8, depth: u32) -> (String, String) {
    let part = |rng: &mut fastrand::Rng| random_word(rng, size, depth - 1);
    match if depth == 0 { 0 } else { rng.u8(1..4) } {
        0 => {
            let letters: String = (0..rng.usize(..4))
                .map(|_| char::from(b'a' + rng.u8(..size)))
                .collect();
            (letters.clone(), letters)
        }
        1 => {
            let (first, second) = (part(rng), part(rng));
            (first.0 + " " + &second.0, first.1 + &second.1)
        }
        2 => {
            let ((text, letters), times) = (part(rng), rng.usize(..9));
            (format!("({text})^{times}"), letters.repeat(times))
        }
        _ => {
            let images: Vec<_> = (0..rng.u8(1..=size))
                .map(|_| random_word(rng, size, 0))
                .collect();
            let ((text, mut letters), times) = (part(rng), rng.usize(..5));
            for _ in 0..times {
                let image = |c: char| {
                    images
                        .get(c as usize - 'a' as usize)
                        .map_or(c.into(), |image| image.1.clone())
                };
                letters = letters.chars().map(image).collect();
            }
            let rules: Vec<String> = ('a'..)
                .zip(&images)
                .map(|(a, image)| format!("{a}->{}", image.0))
                .collect();
            (format!("({})^{times}({text})", rules.join(", ")), letters)
        }
    }
}

#[test]
fn random_rules_agree_with_the_tables_of_their_words() {
    let mut long = 0;
    for_seeds(6000, |rng| {
        let size = rng.u8(1..=5);
        let (text, expected) = random_word(rng, size, 4);
        let word = by_rules(&text).unwrap();
        assert_eq!(spelt(&word), expected, "{text}");
        let of_factors = word
            .factors()
            .map(|(base, times)| base.repeat(times.try_into().unwrap()));
        let letters = word.letters().unwrap();
        assert_eq!(
            of_factors.flatten().collect::<Vec<_>>(),
            &letters[..],
            "{text}"
        );
        if !(1..5000).contains(&letters.len()) {
            return;
        }
        long += usize::from(letters.len() > 200);
        let (r, l) = (r_table(&letters), l_table(&letters));
        let cells =
            (0..=letters.len()).flat_map(|cut| (0..word.alphabet().len()).map(move |a| (cut, a)));
        let inserted = cells.map(|(cut, a)| (r.column(cut)[a] + l.column(cut)[a], cut, a));
        let removed = letters.iter().map(|&a| usize::from(a)).enumerate();
        let removed = removed.map(|(cut, a)| (r.column(cut)[a] + l.column(cut + 1)[a], cut, a));
        let first_best = |all: &mut dyn Iterator<Item = (u32, usize, usize)>| {
            let (sum, cut, a) = all.min_by_key(|&(sum, ..)| std::cmp::Reverse(sum)).unwrap();
            (BigUint::from(sum + 1), (BigUint::from(cut), a as u16))
        };
        let found = measures(&word, usize::MAX).unwrap();
        assert_eq!(
            (found.h, found.h_place),
            first_best(&mut { inserted }),
            "{text}"
        );
        assert_eq!(
            (found.rho, found.rho_place.unwrap()),
            first_best(&mut { removed }),
            "{text}"
        );

        let first = rng.usize(..=letters.len());
        let big = |column: &[u32]| {
            column
                .iter()
                .map(|&value| BigUint::from(value))
                .collect::<Vec<_>>()
        };
        for (cut, (at, letter)) in
            (first..).zip(window(&word, &first.into(), 2, usize::MAX).unwrap())
        {
            assert_eq!(
                (at.r, at.l, letter),
                (
                    big(r.column(cut)),
                    big(l.column(cut)),
                    letters.get(cut).copied()
                ),
                "{text}"
            );
        }
        let (mut count, mut seen) = (0u32, std::collections::BTreeSet::new());
        for letter in letters.iter() {
            if seen.insert(letter) && seen.len() == word.alphabet().len() {
                (count, seen) = (count + 1, Default::default());
            }
        }
        assert_eq!(arches(&word, usize::MAX), Ok(count.into()), "{text}");
    });
    assert!(long > 100, "{long}");
}

#[test]
fn the_named_words_begin_as_in_the_textbooks() {
    for (text, expected) in [
        ("Fibonacci(4)", "abaababa"),
        ("tribonacci (3)", "abacaba"),
        ("Thue–Morse(3) ThueMorse(0)", "abbabaaba"),
        ("period-doubling(3)", "abaaabab"),
        ("Zimin(3) Zimin(0)", "abacaba"),
        ("x Fibonacci(1 + 1)^2 y", "xabaabay"),
        ("(0 ↦ 01; 1 → 1^2)²(0)", "0111"),
        ("(a->ab)^2((a->ba)(a))", "babb"),
        ("a^(2^3 - 2*3) b^{2(1 + 1)}", "aabbbb"),
    ] {
        assert_eq!(spelt(&by_rules(text).unwrap()), expected, "{text}");
    }
    assert_eq!(spelt(&"Zimin(3)".parse().unwrap()), "Zimin3");
}

#[test]
fn huge_words_have_their_reference_values() {
    let length = |text: &str| by_rules(text).unwrap().length();
    let (n, number) = (BigUint::from(10u8).pow(50), |digits: &str| {
        digits.parse::<BigUint>().unwrap()
    });
    for (text, h) in [
        ("Fibonacci(10)", number("58")),
        ("Fibonacci(100)", number("354224848179261915078")),
        ("Fibonacci(1000)", length("Fibonacci(998)") + 3u8),
        ("Thue-Morse(1000)", BigUint::from(2u8).pow(999) + 1u8),
        (
            "(a->ab, b->ac, c->a)^100(a)",
            number("53324762928098149064722663"),
        ),
        ("((ab)^99999999999 c)^5", number("100000000005")),
        ("(((ab)^(10^50) c)^(10^50) d)^(10^50)", n * 3u8 + 1u8),
    ] {
        let found = measures(&by_rules(text).unwrap(), 10_000_000).unwrap();
        assert_eq!((&found.h, found.rho + 1u8), (&h, h.clone()), "{text}");
    }
    assert_eq!(
        measures(&by_rules("(a->aba, b->bbb)^1000(a)").unwrap(), 10_000_000),
        Err(LimitReached)
    );
}

#[test]
fn a_faulty_rule_is_named_and_a_limit_is_met_at_once() {
    use ErrorKind::*;
    for (text, kind, culprit) in [
        ("(a->ab, b)^2(a)", NotAMorphism, " b"),
        ("(a->ab, a->b)^2(a)", NotAMorphism, " a->b"),
        ("a->ab", NotAMorphism, "->"),
        ("(a->ab, b->a)^3", MissingArgument, "(a->ab, b->a)^3"),
        ("(a->a^, b->a)^3(a)", MissingExponent, "^"),
        ("(a->a})(a)", Unopened, "}"),
        ("Fibonacci(-1)", NotAnIndex, "Fibonacci(-1)"),
        ("Zimin(3", Unclosed, "("),
        ("a^(9^9^9)", ExponentTooLarge, "^(9^9^9)"),
        ("a^(2-3)", NegativeExponent, "^(2-3)"),
        (
            "Thue-Morse(10^30)",
            NestedPowersTooLong,
            "Thue-Morse(10^30)",
        ),
    ] {
        let error = by_rules(text).unwrap_err();
        assert_eq!((error.kind, &text[error.span]), (kind, culprit));
    }
    assert_eq!(
        by_rules(&format!("{}a{}", "(a->".repeat(200), ")(a)".repeat(200)))
            .unwrap_err()
            .kind,
        TooDeep
    );
}
