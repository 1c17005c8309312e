//! Tests of the readings of expressions.

use piecewise_core::language::{Error, Language};

use super::guess_expression;
use crate::readings::{ALL, Guess, Readings, Scope};
use crate::testing::{fuzz_rounds, random_text};

fn language(text: &str) -> Language {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn pasted(text: &str) -> Language {
    language(&guess_expression(text, "").likely.prepare(text))
}

#[test]
fn pasted_expressions_have_the_values_that_were_meant() {
    for (texts, values) in [
        ("/a*/¦λ+aa*¦Λ+aa*¦𝜀+aa*¦ɛ+aa*¦Ø¦Φ¦(aUb)*", Some((0, 0))),
        ("r\"ab\"", Some((2, 1))),
        ("A*abaA*", None),
        ("Σ*-ab", Some((2, 2))),
        ("(a+b)+", Some((1, 1))),
        ("L = a*b*", Some((2, 0))),
        ("a<sup>3</sup>b", Some((4, 3))),
        ("ab\nba\naab", Some((3, 1))),
    ] {
        for text in texts.split('¦') {
            let found = pasted(text).complexity(1_000_000).unwrap();
            assert_eq!(found.map(|found| (found.h, found.rho)), values, "{text}");
        }
    }
}

#[test]
fn each_kind_is_read_in_its_other_spellings() {
    for (meant, texts) in [
        (
            "aa*b",
            r##"/a+b/¦/^a+b$/gm¦r'a+b'¦r#"a+b"#¦re.compile(r"a+b")"##,
        ),
        ("aa*b", r#"const x = /a+b/;¦new RegExp("a+b", "g")"#),
        (
            "aa*b",
            r#"Regex::new(r"a+b").unwrap()¦p = re.compile('a + b', re.X)"#,
        ),
        ("[aA][bB]", r#"/ab/i¦re.compile("ab", re.IGNORECASE)"#),
        ("[0-9]", r#"Pattern.compile("\\d")¦"\\d""#),
        (r"a\symbol{32}\&/", r"/a &\//¦/a &[/]/"),
        (
            "a|b",
            "\"a+b\"¦“a|b”¦a U b¦(a u b)¦{a}U{b}¦regex a | b;¦a\r\n\r\nb\r\n",
        ),
        (
            "a*b*",
            r"L=a*b*¦L_1 := a*b*¦L(r) = a*b*¦$L_{2} = a^*b^*$¦\mathcal{L} = a*b*",
        ),
        ("a*b*", "L = L(r) = a*b*¦r=a*b*¦L′ ≔ a*b*"),
        (
            "a?",
            "a+eps¦(a|epsilon)¦{λ, a}¦a + ∈¦λ\na¦a+&epsilon;¦L = (λ U a)¦a + Λ + Ø¦a+λ+φ",
        ),
        (
            ".*ab.*",
            r"A^*abA^{*}¦A* a b A*¦\mathcal{A}^*ab\mathcal{A}^*¦Sigma* ab Sigma*",
        ),
        (".*ab.*", "A<sup>*</sup><i>ab</i>A<sup>*</sup>"),
        ("!(ab)", r"A*-ab¦Σ^*−{ab}¦(a+b)*-ab¦Σ*\ab¦A*\{ab}"),
        ("(a|b)^+", r"(a+b)*-ε¦(a+b)*\ε¦(a + b)+¦(a+b)*-λ"),
        ("a^+|b^+", "a+ + b+"),
        ("a_1^2", "a<sub>1</sub><sup>2</sup>"),
        ("(ab|c)*", r"\(ab\|c\)*"),
        ("(ab)^2", r"\(ab\)\{2\}"),
        ("α*β", r"\alpha^*\beta"),
    ] {
        for text in texts.split('¦') {
            assert_eq!(pasted(text), language(meant), "{text}");
        }
    }
    let long = "ab\nba\n".repeat(2000);
    assert_eq!(pasted(&long), language("ab|ba"));
    let long = "ab".repeat(3000);
    assert_eq!(pasted(&format!("L = /{long}/")), language(&long));
}

#[test]
fn ordinary_expressions_get_no_guess() {
    let texts = "ABBA¦A*B*¦A*¦↓(ABRACADABRA)¦αβλ*¦a.b¦.*a.*b.*¦a+b+¦(a+b)*a¦(ab)+¦AUG¦A U G¦(A|U)*¦\
         (a|u)*¦Ab*¦{0,1}*¦{0,1}{0,1}¦1{0,1}*¦(0|1){3}¦[a-z]+-[0-9]+¦\\d+-\\d+¦steps¦bɛd¦søn¦\
         a* - ε¦(a|b)*\n(c|d)¦ab|\nba¦ab\n+ ba¦a*\nb*¦\\lambda+a¦\\(ab\\)¦a/b¦(a=b)*¦a_U b¦\
         ↑(aba | bab)¦Σ^+ + a¦Σ*\\cup a¦0 1 a\n1¦¦a";
    for text in texts.split('¦') {
        assert_eq!(guess_expression(text, ""), Guess::default(), "{text}");
    }
}

#[test]
fn a_doubtful_reading_is_only_offered() {
    for (text, meant) in [
        ("a.a.b", "aab"),
        ("(a+b).c", "ac|bc"),
        ("1{0,1}", "1?"),
        ("a=b*", "b*"),
        ("ab-a", "ab"),
    ] {
        let Guess { likely, possible } = guess_expression(text, "");
        let read = Language::from_expression(&possible[0].prepare(text), &[]);
        assert_eq!(
            (likely, read),
            (Readings::default(), Ok(language(meant))),
            "{text}"
        );
    }
}

#[test]
fn a_declared_letter_stays_a_letter() {
    for (text, alphabet) in [
        ("λ+a", "a λ"),
        ("A*aA*", "{A, a}"),
        ("aUb", "A-Z"),
        ("/a*/", "a/"),
        ("L = a", "L, =, a"),
        ("a*-b", "ab-"),
        ("a.a.b", "."),
    ] {
        assert_ne!(guess_expression(text, ""), Guess::default(), "{text}");
        assert_eq!(guess_expression(text, alphabet), Guess::default(), "{text}");
    }
    for (text, alphabet, keys) in [
        ("A*", "ab", "alphabet"),
        ("re.compile('a')", "a-z", "code"),
        ("a*-b", "a-c", "minus"),
    ] {
        assert_eq!(guess_expression(text, alphabet).likely.to_string(), keys);
    }
}

/// `FUZZ_ROUNDS` makes it run for longer.
#[test]
fn fuzzing_finds_no_panic_in_the_readings_of_expressions() {
    let pieces = "a¦b¦0¦1¦A¦U¦u¦λ¦Ø¦eps¦é¦\u{301}¦𝜀¦ ¦\n¦*¦+¦-¦.¦^¦$¦|¦(¦)¦{¦}¦\
         [¦]¦,¦\\¦\\(¦\\)¦/¦\"¦'¦“¦”¦\"\"\"¦r¦r#¦#¦\
         L = ¦=¦;¦re.compile(¦<sup>¦</sup>¦<i ¦</i>¦&amp;¦Σ*¦{0,1}¦\\letter{";
    let pieces: Vec<&str> = pieces.split('¦').collect();
    let readings: Vec<_> = ALL
        .iter()
        .filter(|reading| reading.scope == Scope::Expression)
        .collect();
    let rounds = fuzz_rounds(5000);
    let (mut guessed, mut errors) = (0, 0);
    for seed in 0..rounds {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (few, text) = random_text(&mut rng, &pieces, 10, seed);
        let likely = guess_expression(&text, few[0]).likely;
        guessed += u64::from(!likely.is_empty());
        for chosen in [likely, likely.and(readings[rng.usize(..readings.len())])] {
            let read = chosen.prepare(&text);
            if let Err(Error::Syntax { span, .. }) =
                piecewise_core::internal::read_expression(&read, Default::default())
            {
                assert!(read.get(span).is_some(), "{text:?}");
                errors += 1;
            }
        }
    }
    assert!(guessed > rounds / 20, "{guessed}");
    assert!(errors > rounds / 2, "{errors}");
}
