//! Reading and spelling words: accepted texts, errors, limits and random texts.

use piecewise::notation::ErrorKind::*;
use piecewise::notation::{MAX_DEPTH, MAX_EXPONENT_DIGITS, Options, read, spell};
use piecewise::theory::{h, rho};

use crate::words::{for_seeds, letters, parse};

pub fn options(ignore_case: bool, keep_spaces: bool, literal: bool) -> Options {
    let mut options = Options::default();
    (options.ignore_case, options.keep_spaces, options.literal) =
        (ignore_case, keep_spaces, literal);
    options
}

fn joined(text: &str, options: Options) -> String {
    let word = read(text, options).unwrap();
    word.alphabet().join(&word.letters().unwrap())
}

#[test]
fn texts_are_read_as_people_mean_them() {
    let cases: &[(&[&str], &str, (u32, u32))] = &[
        (
            &[
                "abba",
                "a b b a",
                "abba\n",
                "ab\u{a0}b\u{200b}a",
                "\u{feff}ab\u{200d}ba\r\n",
            ],
            "abba",
            (3, 2),
        ),
        (&["AbBa"], "AbBa", (2, 1)),
        (
            &["", "ε", "a^0", r"$\varepsilon$", "()^5", "(a^9b)^0"],
            "",
            (1, 0),
        ),
        (
            &[
                "a^10b",
                "a^{10}b",
                "a¹⁰b",
                "a ^ 10 b",
                "a^10·b",
                "$a^{10}b$",
                r"\(a^(10)\cdot b\)",
            ],
            "aaaaaaaaaab",
            (11, 10),
        ),
        (
            &[r"\mathtt{A B B A}", r"\texttt{A\,B}\mathtt{B}^1A"],
            "ABBA",
            (3, 2),
        ),
        (&["(ab)^3", "(ab)³", r"\left(ab\right)^3"], "ababab", (4, 3)),
        (&["(a^2b)^2c"], "aabaabc", (5, 4)),
        (&["0^3 1^2", "0^{3}1^{2}", "0³1²"], "00011", (4, 3)),
        (&["0^21", "(0^3)^7"], "000000000000000000000", (22, 21)),
        (&["été", "e\u{301}te\u{301}", "e\u{301}té"], "été", (3, 2)),
        (&["🇫🇷👨‍👩‍👧🇫🇷"], "🇫🇷👨‍👩‍👧🇫🇷", (3, 2)),
        (&["a+b"], "a+b", (2, 1)),
        (&["<b>"], "<b>", (2, 1)),
        (&[r"\{\^\}"], "{^}", (2, 1)),
        (&["λεξη"], "λεξη", (2, 1)),
    ];
    for (texts, expected, values) in cases {
        for text in *texts {
            assert_eq!(&joined(text, Options::default()), expected, "{text}");
            assert_eq!((h(&letters(text)), rho(&letters(text))), *values, "{text}");
        }
    }
    assert_eq!(letters("🇫🇷👨‍👩‍👧🇫🇷"), [0, 1, 0]);
    assert_eq!(parse("z^0 ba").alphabet().names(), ["a", "b"]);
}

#[test]
fn options_change_the_reading() {
    assert_eq!(joined("AbBaÉé", options(true, false, false)), "abbaéé");
    assert_eq!(
        joined("a b\r\n\u{200b}c\u{a0}", options(false, true, false)),
        "a b\nc "
    );
    assert_eq!(joined("(a)^2 ε", options(false, false, true)), "(a)^2ε");
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (text, kind, culprit) in [
        ("a^", MissingExponent, "^"),
        ("a^{}", MissingExponent, "^"),
        ("^2", MissingBase, "^2"),
        ("a(²)", MissingBase, "²"),
        ("a^-1", NegativeExponent, "^-1"),
        ("a⁻¹", NegativeExponent, "⁻¹"),
        ("éa^n", ExponentNotANumber, "^n"),
        ("a^{2n}", ExponentNotANumber, "^{2n"),
        ("a^1.5", FractionalExponent, "^1.5"),
        ("a^1,000", SeparatorInExponent, "^1,0"),
        ("0^31^2", DoubleExponent, "^31^2"),
        ("f(x", Unclosed, "("),
        ("(a}", Unclosed, "("),
        ("a^{2", Unclosed, "^{2"),
        ("ab)", Unopened, ")"),
        (r"a\foo b", UnknownCommand, r"\foo"),
        (r"a\", UnknownCommand, r"\"),
        (
            "(((a^(9^2000)b)^(9^2000)c)^(9^2000)d)^998",
            NestedPowersTooLong,
            "^(9^2000)",
        ),
    ] {
        let error = read(text, Options::default()).unwrap_err();
        assert_eq!((error.kind, &text[error.span]), (kind, culprit), "{text}");
        assert!(read(text, options(false, false, true)).is_ok());
    }
}

#[test]
fn limits_hold_exactly() {
    let kind = |text: String| {
        read(&text, Options::default())
            .err()
            .map(|error| error.kind)
    };
    let nested = |depth: usize| format!("{}a{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(
        (kind(nested(MAX_DEPTH)), kind(nested(MAX_DEPTH + 1))),
        (None, Some(TooDeep))
    );
    let power = |digits: usize| format!("a^{}", "9".repeat(digits));
    assert_eq!(
        (
            kind(power(MAX_EXPONENT_DIGITS)),
            kind(power(MAX_EXPONENT_DIGITS + 1))
        ),
        (None, Some(ExponentTooLarge))
    );
    assert_eq!(
        kind(format!("({})^{}", power(1500), "9".repeat(1500))),
        Some(ExponentTooLarge)
    );
    let distinct = |count: usize| ('\u{f0000}'..).take(count).collect::<String>();
    assert_eq!(
        (kind(distinct(65_536)), kind(distinct(65_537))),
        (None, Some(TooManyDistinctLetters))
    );
    assert_eq!(
        parse("a^33554432").letters().map(|letters| letters.len()),
        Some(piecewise::MAX_LETTERS)
    );
    assert_eq!(parse("a^33554433").letters(), None);
}

/// A text made of pieces of notation and of awkward Unicode.
pub fn random_text(rng: &mut fastrand::Rng) -> String {
    const PIECES: &str = "a|b|B|0|12|^|^2|^{|²|⁻|(|)|{|}|\\|\\mathtt|\\symbol{32}|\\symbol{|$|·|ε|λ|,|.|-| \
         |\r|\n|\u{a0}|\u{200b}|\u{200d}|\u{301}|é|İ|🇫|🇷|👨|\u{600}|ᄀ|ᅡ|\0";
    let pieces: Vec<&str> = PIECES.split('|').collect();
    (0..rng.usize(..12))
        .map(|_| pieces[rng.usize(..pieces.len())])
        .collect()
}

#[test]
fn any_text_gives_a_located_error_or_a_word_that_can_be_spelled_in_any_order() {
    let (mut refused, mut spelled, mut too_long) = (0, 0, 0);
    for_seeds(60_000, |rng| {
        let (text, options) = (
            random_text(rng),
            options(rng.bool(), rng.bool(), rng.bool()),
        );
        match read(&text, options) {
            Err(error) => {
                // A literal text has no syntax, and a dozen pieces come near none of these limits.
                let is_limit = matches!(
                    error.kind,
                    ExponentTooLarge | TooDeep | TooManyDistinctLetters | TooLong
                );
                assert!(!options.literal && !is_limit, "{text:?}: {error}");
                assert!(
                    text.get(error.span)
                        .is_some_and(|culprit| !culprit.is_empty()),
                    "{text:?}"
                );
                refused += 1;
            }
            Ok(word) if word.length() < 500u32.into() => {
                spelled += 1;
                let mut letters = word.letters().unwrap().to_vec();
                rng.shuffle(&mut letters);
                let again = read(&spell(word.alphabet(), &letters, options), options).unwrap();
                assert_eq!(
                    (again.alphabet(), &again.letters().unwrap()[..]),
                    (word.alphabet(), &letters[..]),
                    "{text:?}"
                );
            }
            Ok(_) => too_long += 1,
        }
    });
    assert!(
        spelled > 35_000 && refused > 15_000 && too_long < 100,
        "{spelled} {refused} {too_long}"
    );
}

#[test]
fn the_short_cut_for_plain_texts_agrees_with_the_full_reader() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..2000 {
        let text: String = (0..rng.usize(..12))
            .map(|_| char::from(rng.u8(..128)))
            .collect();
        let mut options = Options::default();
        (options.ignore_case, options.literal) = (rng.bool(), true);
        // The invisible character sends the second text the long way.
        let [short, full] =
            [text.clone(), text + "\u{200b}"].map(|text| read(&text, options).unwrap());
        assert_eq!(
            (short.alphabet(), short.letters()),
            (full.alphabet(), full.letters())
        );
    }
}

#[test]
fn a_long_run_of_plain_letters_reads_like_its_letters_one_by_one() {
    for_seeds(20, |rng| {
        let length = 4096 * rng.usize(1..3) + rng.usize(..5) - 2;
        let run: String = (0..length)
            .map(|_| rng.choice(['a', 'b', 'e', ' ']).unwrap())
            .collect();
        let end = rng.choice(["e\u{301}", "b^3", "(ab)^2"]).unwrap();
        let parted: String = run.chars().flat_map(|c| [c, '·']).collect();
        assert_eq!(
            joined(&(run + end), Options::default()),
            joined(&(parted + end), Options::default())
        );
    });
}

#[test]
fn a_minus_sign_that_was_asked_for_by_number_is_spelt_so() {
    let mut options = Options::default();
    options.separated = true;
    let word = read(r"\symbol{8722} -", options).unwrap();
    let again = read(
        &spell(word.alphabet(), &word.letters().unwrap(), options),
        options,
    )
    .unwrap();
    assert_eq!(
        (again.alphabet(), again.alphabet().len()),
        (word.alphabet(), 2)
    );
}
