//! The one rule for a sign that stands out from its fellows, as `ĉ` or `$` does beside `a` and `b`.
//!
//! Such a sign is seldom meant as a letter: a dead key made it, or a tool writes it for ε. No list says which signs
//! those are. The readers of expressions and of automata ask [`standing_out`], and warn or offer another reading.

/// Among more letters than this, an unusual one is no surprise: they are those of prose, or of a program.
const MOST_FELLOWS: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// What every keyboard has: letters and digits, and names made of them.
    Plain,
    /// Another letter, of any script.
    Letter,
    Symbol,
}

fn kind(name: &str) -> Kind {
    let is_accent = |c: char| matches!(c, '\u{300}'..='\u{36f}');
    match name.contains(|c: char| c.is_ascii_alphanumeric()) && !name.contains(is_accent) {
        true => Kind::Plain,
        false if name.contains(char::is_alphanumeric) => Kind::Letter,
        false => Kind::Symbol,
    }
}

/// Those of some distinct letters that are alone of their kind, beside a few plain ones. A pair such as `(` and `)`, or
/// α and β, was chosen on purpose.
pub fn standing_out<'a>(letters: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let mut letters = letters.into_iter();
    let few: Vec<&str> = letters.by_ref().take(MOST_FELLOWS + 2).collect();
    let count = |wanted: Kind| few.iter().filter(|name| kind(name) == wanted).count();
    if letters.next().is_some() || !(1..=MOST_FELLOWS).contains(&count(Kind::Plain)) {
        return Vec::new();
    }
    let is_alone = |name: &&str| kind(name) != Kind::Plain && count(kind(name)) == 1;
    few.iter().copied().filter(is_alone).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sign_stands_out_if_it_is_alone_of_its_kind_beside_a_few_plain_letters() {
        for (letters, odd) in [
            ("a b ĉ", "ĉ"),
            ("â b", "â"),
            ("a\u{302} b", "a\u{302}"),
            ("0 1 $", "$"),
            ("open close Ɛ #", "Ɛ #"),
            // The first is Cyrillic.
            ("а b c", "а"),
            ("a b 0", ""),
            ("( ) a", ""),
            ("α β a", ""),
            ("$", ""),
            ("<s> </s> a", ""),
            ("a c f h t x é", ""),
        ] {
            assert_eq!(standing_out(letters.split(' ')).join(" "), odd, "{letters}");
        }
    }
}
