//! The readings of expressions in which a letter or punctuation stands for an operator, for ε, for ∅ or for the
//! alphabet, as `U` does in `a U b`. `guess_expression` tries them in turn.

use piecewise_core::internal::{Plus, read_expression};

use super::EXPRESSION_DEFAULT;
use super::pieces::{PieceInContext, Signs, is_letter, pieces};
use crate::readings::{Chance, Reading};

pub const GREP: Reading = Reading {
    key: "grep",
    offer: r"Read \( and \) as a group, as grep does",
    remark: r"\( and \) make a group, as in grep.",
    chance: |text| {
        let signs = Signs::new(text);
        let is_repeated =
            |place: PieceInContext| matches!(place.after(), "*" | r"\+" | r"\?" | r"\{");
        let is_group = signs.of(r"\)").any(is_repeated)
            || (signs.has(|sign| sign == r"\|") && signs.has(|sign| sign == r"\)"));
        match is_group {
            true if is_programmers_regex(text)
                && !text.contains(r"\{")
                && !text.contains(r"\|") =>
            {
                Chance::Possible
            }
            _ => is_group.into(),
        }
    },
    rewrite: |text| {
        text.contains(r"\(")
            .then(|| pieces(text).into_iter().map(from_grep).collect())
    },
    ..EXPRESSION_DEFAULT
};

pub const EMPTY_WORD: Reading = Reading {
    key: "empty-word",
    offer: "Read it with the empty word ε",
    remark: "Another name of ε is read as the empty word.",
    chance: |text| (!is_greek(text) && !is_programmers_regex(text)).into(),
    rewrite: |text| {
        Signs::with_names(text, &["eps", "epsilon", "lambda"]).replaced("ε", |place| {
            match place.sign() {
                "λ" | "Λ" | "eps" | "epsilon" | "lambda" => true,
                // These are also letters of other scripts, or signs of other things.
                "ɛ" | "Ɛ" | "є" | "Є" | "ℇ" | "∈" | "∊" => {
                    place.is_apart()
                        && !(place.is_spaced() && place.is_infix() && place.before() != "+")
                }
                _ => false,
            }
        })
    },
    ..EXPRESSION_DEFAULT
};

pub const EMPTY_SET: Reading = Reading {
    key: "empty-set",
    offer: "Read it with the empty set ∅",
    remark: "Another name of ∅ is read as the empty set.",
    chance: EMPTY_WORD.chance,
    rewrite: |text| {
        Signs::with_names(text, &["phi", "emptyset"]).replaced("∅", |place| match place.sign() {
            "Ø" | "Φ" | "φ" | "ϕ" | "phi" | "emptyset" => true,
            "ø" | "ɸ" | "Ф" => place.is_apart(),
            _ => false,
        })
    },
    ..EXPRESSION_DEFAULT
};

pub const UNION: Reading = Reading {
    key: "union",
    offer: "Read U as union",
    remark: "U is read as union.",
    chance: |text| {
        let signs = Signs::new(text);
        let is_ordinary = |sign: &str| is_letter(sign) && !is_capital(sign) && sign != "u";
        let is_the_only_capital = !signs.has(|sign| is_capital(sign) && !matches!(sign, "U" | "A"))
            && signs.has(is_ordinary);
        let has_operators = signs.has(|sign| matches!(sign, "(" | "{" | "*" | "∩"));
        let is_set_off = |place: PieceInContext| has_operators && place.is_apart();
        let is_union = |place: PieceInContext| {
            place.is_infix() && place.after() != "U" && (is_the_only_capital || is_set_off(place))
        };
        let has_unions = signs.of("U").next().is_some() || has_operators;
        (has_unions
            && signs.of("U").all(is_union)
            && !signs.has(|sign| matches!(sign, "|" | "∪"))
            && !is_programmers_regex(text))
        .into()
    },
    rewrite: |text| {
        let signs = Signs::new(text);
        let is_small_too = signs.of("u").all(|place| place.is_spaced());
        signs.replaced("∪", |place| {
            (place.sign() == "U" || (is_small_too && place.sign() == "u")) && place.is_infix()
        })
    },
    ..EXPRESSION_DEFAULT
};

pub const ALPHABET: Reading = Reading {
    key: "alphabet",
    offer: "Read A as the alphabet",
    remark: "The alphabet’s name stands for any letter.",
    chance: |text| {
        let signs = Signs::with_names(text, &["Sigma"]);
        let is_starred = |place: PieceInContext| {
            let sign = place.later().find(|sign| !matches!(*sign, "^" | "{" | "}"));
            matches!(sign, Some("*" | "∗" | "⁺" | r"\ast" | r"\star"))
                || (sign == Some("+") && place.after() == "^")
        };
        let is_name = |sign: &str| matches!(sign, "A" | "Sigma");
        (signs
            .places()
            .any(|place| is_name(place.sign()) && is_starred(place))
            && signs.has(|sign| is_letter(sign) && !is_name(sign))
            && !signs.has(|sign| is_capital(sign) && !is_name(sign))
            && !is_programmers_regex(text))
        .into()
    },
    rewrite: |text| {
        Signs::with_names(text, &["Sigma"])
            .replaced("Σ", |place| matches!(place.sign(), "A" | "Sigma"))
    },
    ..EXPRESSION_DEFAULT
};

pub const MINUS: Reading = Reading {
    key: "minus",
    offer: "Read - as a difference",
    remark: "The dash or backslash is read as a difference.",
    chance: |text| {
        let signs = Signs::new(text);
        let is_between_languages = |place: PieceInContext| {
            place.sign() != "-"
                || place.before().ends_with(['*', '∗', ')', '}', '⁺'])
                || matches!(place.after(), "{" | r"\{" | "ε")
                || place.earlier().take(2).eq(["+", "^"])
        };
        let is_like_code =
            signs.has(|sign| sign == "." || sign.starts_with('[')) || is_programmers_regex(text);
        match signs
            .places()
            .filter(|&place| is_difference(place))
            .all(is_between_languages)
        {
            _ if is_like_code => Chance::No,
            true => Chance::Likely,
            false => Chance::Possible,
        }
    },
    rewrite: |text| {
        let signs = Signs::new(text);
        let piece =
            |place: PieceInContext| match (is_difference(place), place.sign().strip_prefix('\\')) {
                (true, subtracted) => format!("∖{}", subtracted.unwrap_or_default()),
                (false, _) => place.sign().into(),
            };
        signs
            .places()
            .any(is_difference)
            .then(|| signs.places().map(piece).collect())
    },
    ..EXPRESSION_DEFAULT
};

pub const MIXED_PLUSES: Reading = Reading {
    key: "pluses",
    offer: "Read + between two parts as union",
    remark: "+ is union between two parts, and repetition after one.",
    chance: |text| {
        let signs = Signs::new(text);
        let pluses = || signs.of("+").filter(|place| !place.is_raised());
        let (infix, postfix): (Vec<PieceInContext>, Vec<PieceInContext>) =
            pluses().partition(|place| place.precedes_operand());
        let is_like_code = signs
            .has(|sign| matches!(sign, "|" | "?" | ".") || sign.starts_with('['))
            || is_programmers_regex(text);
        // In a textbook's `(a+b)+`, a `+` that repeats follows a group. In a programmer's `a+b+`, it follows a letter.
        let repeats_groups = postfix.iter().all(|place| place.before() == ")")
            && infix.iter().any(|place| place.before() != ")");
        (!is_like_code
            && !infix.is_empty()
            && (repeats_groups || infix.iter().any(|place| place.is_spaced())))
        .into()
    },
    rewrite: |text| {
        Signs::new(text).replaced("⁺", |place| {
            place.sign() == "+" && !place.is_raised() && !place.precedes_operand()
        })
    },
    ..EXPRESSION_DEFAULT
};

pub const CONCATENATION_DOTS: Reading = Reading {
    key: "dots",
    offer: "Read the dots as concatenation",
    remark: "The dots are read as concatenation.",
    chance: |text| {
        let signs = Signs::new(text);
        let is_product = |place: PieceInContext| place.is_infix() && place.after() != ".";
        let joins_parts =
            |place: PieceInContext| !is_letter(place.before()) || !is_letter(place.after());
        let is_evident = signs.of(".").count() > 1 || signs.of(".").any(joins_parts);
        Chance::possible_if(
            is_evident && signs.of(".").all(is_product) && !is_programmers_regex(text),
        )
    },
    rewrite: |text| {
        Signs::new(text).replaced("·", |place| place.sign() == "." && place.is_infix())
    },
    ..EXPRESSION_DEFAULT
};

pub const COUNTS_IN_BRACES: Reading = Reading {
    key: "counts",
    offer: "Read the braces as a count",
    remark: "Numbers in braces count repetitions.",
    chance: |text| Chance::possible_if(text.contains('{')),
    rewrite: |text| {
        let sets = read_expression(text, Plus::Likeliest).ok()?.doubtful_sets;
        let (mut read, mut at) = (String::new(), 0);
        for set in sets
            .into_iter()
            .filter(|set| text[set.clone()].starts_with('{'))
        {
            read.extend([&text[at..set.start], "^"]);
            at = set.start;
        }
        (at > 0).then(|| read + &text[at..])
    },
    ..EXPRESSION_DEFAULT
};

fn is_programmers_regex(text: &str) -> bool {
    read_expression(text, Plus::Likeliest).is_ok_and(|expression| expression.is_programmers)
}

fn is_capital(sign: &str) -> bool {
    sign.starts_with(char::is_uppercase) && sign != "Σ"
}

/// Whether there are Greek letters other than those that textbooks use as signs.
fn is_greek(text: &str) -> bool {
    text.contains(|c| matches!(c, 'Ά'..='ώ' | 'ἀ'..='ῼ') && !"εΣλΛφΦ".contains(c))
}

/// A dash that is not yet a difference, or a backslash that takes letters away from Σ*.
fn is_difference(place: PieceInContext) -> bool {
    let subtracts = |rest: &str| {
        // A command is unknown if it gives no expression when it is put between two letters.
        let is_unknown =
            || read_expression(&format!("a{} a", place.sign()), Plus::Likeliest).is_err();
        let follows_all = place
            .earlier()
            .filter(|&sign| sign != "^")
            .take(2)
            .eq(["*", "Σ"]);
        (rest == "ε" && place.before().ends_with(['*', ')', '}']))
            || (follows_all && is_letter(rest) && is_unknown())
    };
    match place.sign() {
        "-" | "−" | "–" => {
            let follows_union = place.before() == "+" && place.earlier().nth(1) != Some("^");
            place.is_infix() && !place.is_spaced() && !follows_union
        }
        sign => sign.strip_prefix('\\').is_some_and(subtracts),
    }
}

/// In a basic regular expression, it is the backslash that makes these signs operators.
fn from_grep(piece: &str) -> &str {
    const ESCAPED: [&str; 7] = [r"\(", r"\)", r"\{", r"\}", r"\|", r"\+", r"\?"];
    match ESCAPED.iter().find(|escaped| escaped[1..] == *piece) {
        Some(escaped) => escaped,
        None if ESCAPED.contains(&piece) => &piece[1..],
        None => piece,
    }
}
