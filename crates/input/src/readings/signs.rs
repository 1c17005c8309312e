//! The readings that replace signs by those that the notation knows: styled letters, LaTeX's Greek letters, `**` for
//! a power, and exponents that were lost in copying.

use unicode_normalization::UnicodeNormalization;

use super::reading::{Chance, Reading};

pub const LOOK_ALIKES: Reading = Reading {
    key: "look-alikes",
    offer: "Read styled letters as plain ones",
    remark: "Ligatures and styled letters are read as plain ones.",
    chance: |text| text.contains(is_styled).into(),
    rewrite: |text| text.contains(is_styled).then(|| unstyled(text)),
    ..Reading::DEFAULT
};

pub const GREEK: Reading = Reading {
    key: "greek",
    offer: "Read LaTeX’s Greek letters",
    remark: "LaTeX’s Greek letters are read.",
    chance: |text| greek(text).is_some().into(),
    rewrite: greek,
    ..Reading::DEFAULT
};

pub const STAR_PRODUCTS: Reading = Reading {
    key: "stars",
    offer: "Read ** as a power and * as a product",
    remark: "** is a power and * a product.",
    chance: |text| (text.contains('*') && is_product(text)).into(),
    rewrite: |text| Some(text.replace("**", "^").replace('*', "·")),
    ..Reading::DEFAULT
};

pub const LOST_EXPONENTS: Reading = Reading {
    key: "runs",
    offer: "Read the numbers as exponents",
    remark: "The numbers are exponents.",
    chance: |text| Chance::possible_if(has_lost_exponents(text.trim())),
    rewrite: |text| Some(with_carets(text)),
    ..Reading::DEFAULT
};

/// Ligatures, and the mathematical and full-width alphabets. Unicode also counts raised and lowered
/// characters as variants of plain ones, but here those mean something.
fn is_styled(c: char) -> bool {
    matches!(c, 'ﬀ'..='ﬆ' | 'ℎ' | '\u{1d400}'..='\u{1d7ff}' | '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ')
}

fn unstyled(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            _ if is_styled(c) || matches!(c, '（' | '）') => plain.extend(c.nfkc()),
            _ => plain.push(c),
        }
    }
    plain
}

/// The commands for α to ω, in Unicode's order. The notation itself reads `\epsilon`.
const GREEK_NAMES: &str = "alpha beta gamma delta - zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma \
     sigma tau upsilon phi chi psi omega";

fn greek(text: &str) -> Option<String> {
    let (first, rest) = text.split_once('\\')?;
    let mut read = first.to_owned();
    for piece in rest.split('\\') {
        let length = piece.bytes().take_while(u8::is_ascii_alphabetic).count();
        match ('α'..='ω')
            .zip(GREEK_NAMES.split(' '))
            .find(|known| known.1 == &piece[..length])
        {
            Some((letter, _)) => read.extend([letter].into_iter().chain(piece[length..].chars())),
            None => read.extend(["\\", piece]),
        }
    }
    (read != text).then_some(read)
}

/// Whether a text is short factors with stars between them, as in Python or GAP, rather than a pattern or Markdown.
fn is_product(text: &str) -> bool {
    let text = text.trim().replace("**", "^");
    let has_power = text
        .split('^')
        .skip(1)
        .any(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit()));
    let is_short =
        |factor: &str| (1..=3).contains(&factor.chars().filter(|c| c.is_alphanumeric()).count());
    let factors: Vec<&str> = text
        .split(['*', ' '])
        .filter(|piece| !piece.is_empty())
        .collect();
    let bases = || {
        factors
            .iter()
            .map(|factor| factor.split('^').next().unwrap_or_default())
    };
    let is_whole = !text.starts_with(['*', '^']) && !text.ends_with(['*', '^']);
    is_whole
        && if has_power {
            bases().all(|base| base.is_empty() || is_short(base))
        } else {
            factors.len() > 2
                && !text.contains(' ')
                && bases().all(|base| base.chars().count() == 1)
        }
}

/// Whether a text is like `a50b2`, which is how a⁵⁰b² is copied from a PDF: it has few letters, none twice in a row,
/// and numbers from 2 up.
fn has_lost_exponents(text: &str) -> bool {
    let letters: Vec<char> = text.chars().filter(|c| !c.is_ascii_digit()).collect();
    let numbers: Vec<&str> = text
        .split(|c: char| !c.is_ascii_digit())
        .filter(|number| !number.is_empty())
        .collect();
    let mut distinct = letters.clone();
    distinct.sort_unstable();
    distinct.dedup();
    text.starts_with(char::is_alphabetic)
        && (2..=3).contains(&distinct.len())
        && distinct.iter().all(|c| c.is_alphabetic())
        && letters.windows(2).all(|pair| pair[0] != pair[1])
        && numbers.len() >= 2
        && numbers
            .iter()
            .all(|number| *number != "1" && !number.starts_with('0'))
}

fn with_carets(text: &str) -> String {
    let (mut read, mut after_letter) = (String::new(), false);
    for c in text.chars() {
        if after_letter && c.is_ascii_digit() {
            read.push('^');
        }
        read.push(c);
        after_letter = c.is_alphabetic();
    }
    read
}
