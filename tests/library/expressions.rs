//! Expressions as people write them, and the first words of a language.

use fastrand::Rng;
use piecewise::language::{Error, Language};
use piecewise_core::internal::{Plus, first_words, from_expression, read_expression};

use crate::words;

fn parse(text: &str) -> Language {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn certain_spellings_have_the_values_that_were_meant() {
    for (text, values) in [
        ("(0|1){3}", Some((4, 3))),
        ("a{2,3}", Some((4, 2))),
        ("^ab$", Some((2, 1))),
        ("(?:ab)*", None),
        ("a+?", Some((1, 1))),
        ("[^a]*b", Some((1, 1))),
        (r"\d+", Some((1, 1))),
        (r"\lambda+aa*", Some((0, 0))),
        ("!+aa*", Some((0, 0))),
        ("(a|)", Some((2, 0))),
        (r"Σ*\{ab}", Some((2, 2))),
        (r"\mathtt{ab}^*", Some((2, 1))),
        (r"{\uparrow}(ab)", Some((2, 2))),
    ] {
        let found = parse(text).complexity(1_000_000).unwrap();
        assert_eq!(found.map(|found| (found.h, found.rho)), values, "{text}");
    }
}

#[test]
fn each_kind_is_read_in_its_other_spellings() {
    for (meant, texts) in [
        ("aaa*", r"a{2,}¦a^{2,}¦a{2,}?¦a{ 2, }¦a\{2,\}¦aa++¦a{2}a*+"),
        ("a?a?", "a{,2}¦a{0,2}¦a{0,1}a{0,1}¦(a|)(|a)¦(a+!)(!+a)"),
        (
            "(0|1)(0|1)",
            "{0,1}{0,1}¦{0,1}{2}¦[01]{2}¦(0|1){2}¦(0|1){0,1}¦(0+1)^2¦{0,1}^2",
        ),
        ("1(0|1)*", r"1{0,1}*¦{1}{0,1}*¦1\{0,1\}^*"),
        (
            "(0|1)*11",
            r"{0,1}*{11}¦(0|1)*{11}¦(0|1)*1{2}¦\{0,1\}^*\mathtt{1}\mathtt{1}",
        ),
        ("(a|b)(1|2)", "{a,b}{1,2}"),
        ("0(10|11)", "0{10,11}"),
        ("00|000|1", "0{2,3}|1"),
        (
            "aa*b",
            r"^a+b$¦\Aa+b\z¦(?<x>a)+b¦(?P<x>a+)b¦a+?b¦a++b¦(?x) a+ b # c¦a{1}a*b$¦(?s)a+(?#c)b",
        ),
        (
            "a|b",
            r"^a$|^b$¦(^a|^b)$¦$a$ $\cup$ $b$¦a $\cup$ b¦$$a+b$$¦\(a+b\)¦a{+}b¦[\x61\u0062]¦[a b]",
        ),
        ("[ab][ab]*c", "[a-b]+c"),
        ("[aA]b", "(?i:a)b¦(?i)a(?-i)b¦((?i)a)b"),
        ("[0-9]", r"\d¦[\d]¦[[:digit:]]¦[^\D]¦[^[:^digit:]]"),
        ("[A-Za-z]", "[[:alpha:]]¦(?i)[a-z]"),
        ("[0-9A-Za-z]|_", r"\w¦[A-Za-z_0-9]¦[[:alnum:]_]"),
        (r"\.|\*|\+|\symbol{40}|\symbol{93}", r"[.*+(\]]¦[].*+(]"),
        (r"[0-9]\symbol{44}\symbol{40}", r"\d,\(¦^\d,\($"),
        (r"a\symbol{32}\!\&\symbol{10}", r"^a !&\n"),
        (
            "ab*",
            r"{\tt ab}^*¦\mathrm {ab}^{\ast}¦{\displaystyle ab^{*}}",
        ),
        (
            "!(ab)",
            r"Σ*\(ab)¦\Sigma^*\backslash\{ab\}¦\overline{ab}¦\overline{\mathtt{ab}}",
        ),
        ("↑(ab)", r"\mathord{\uparrow}ab¦{↑}ab¦\up\mathtt{ab}"),
        ("∅", r"\phi¦\emptyset¦[]¦{}¦[^a]"),
    ] {
        let meant = parse(meant);
        texts
            .split('¦')
            .for_each(|text| assert_eq!(parse(text), meant, "{text}"));
    }
}

#[test]
fn what_is_not_supported_is_named_and_located() {
    for (text, culprit, cause) in [
        ("a(?=b)", "(?=", "look-around"),
        ("(?<!a)b", "(?<!", "look-around"),
        (r"(a)\1", r"\1", "Back-references"),
        (r"(?<x>a)\k<x>", r"\k", "Back-references"),
        (r"\bword\b", r"\b", "Word boundaries"),
        (r"\p{L}+", r"\p", "Unicode classes"),
        ("(?>a)", "(?>", "Atomic"),
        ("[ab]++a", "+", "possessive"),
        ("a(^b)", "^", "anchors"),
        ("^a$b", "$", "anchors"),
        ("~$a", "$", "foma"),
        ("~$a & ~$b", "$", "foma"),
        ("$[a b] & $c", "$", "foma"),
        ("a .o. b", ".o.", "foma"),
        ("a -> b", "->", "foma"),
        ("[a b | c]", "|", "parentheses"),
        ("{w | w ends in a}", "{", "condition"),
        (r"\bword", r"\bword", "Word boundaries"),
        ("(ab)^R", "^R", "Reversal"),
        ("a{3,2}", "{3,2}", "smaller"),
        ("a[bc", "[", "never closed"),
        ("[[:vowel:]]", "[:vowel:]", "POSIX"),
        (r"a\delta", r"\delta", "unknown"),
    ] {
        let Err(Error::Syntax { message, span, .. }) = text.parse::<Language>() else {
            panic!("{text}");
        };
        assert!(
            &text[span] == culprit && message.contains(cause),
            "{text}: {message}"
        );
    }
}

#[test]
fn each_posix_class_has_the_characters_that_the_regex_crate_gives_it() {
    for name in
        "alnum alpha blank cntrl digit graph lower print punct space upper word xdigit".split(' ')
    {
        let class = format!("[[:{name}:]]");
        let judge = regex::Regex::new(&class).unwrap();
        let all = (0..128u8).map(|byte| char::from(byte).to_string());
        let expected: Vec<String> = all.filter(|sign| judge.is_match(sign)).collect();
        assert_eq!(parse(&class).alphabet().names(), expected, "{name}");
    }
}

#[test]
fn odd_signs_are_listed() {
    for (text, odd) in [
        ("a#b;a#", "# ;"),
        ("L = /a/", "/ ="),
        ("a$b", "$"),
        (r"\(ab\)*", r"\)"),
        ("[a,b]", ","),
        (r"\d \d", "␣"),
        (r"\d \ 0", ""),
        (r"\#\-[#;]é_1", ""),
        (r"$a^* \, b$ - ε", ""),
        ("^a b$", ""),
    ] {
        let found = read_expression(text, Plus::Likeliest).unwrap().odd_signs;
        assert_eq!(found.join(" "), odd, "{text}");
    }
}

#[test]
fn counts_obey_the_limits() {
    // A hundredth of the usual steps shows that the refusal does not come from trying.
    for text in [
        "(a{1000}){1000}{1000}",
        "a{200000}",
        "a{0,999999999999}",
        "(a{0,1000}){0,1000}",
        "(ab*){1000000,}",
    ] {
        let expression = read_expression(text, Plus::Likeliest).unwrap();
        assert_eq!(
            from_expression(&expression, &[], 4_000_000),
            Err(Error::TooManyStates),
            "{text}"
        );
    }
    for (text, states) in [
        ("a{1000}", 1002),
        ("a{0,50000}", 50_002),
        ("(a*){1000000}", 1),
        ("(a*){5,1000000000}", 1),
    ] {
        assert_eq!(parse(text).states(), states, "{text}");
    }
}

const LETTERS: [&str; 6] = [" ", "-", ".", "1", "A", "a"];

/// A random expression in the programmers' dialect.
fn pattern(rng: &mut Rng, depth: u32, names: &mut u32) -> String {
    let atoms = concat!(
        r"a A 1 - \. \x41 \x{61} . \d \D \w \W \s \S ",
        r"[a1] [^a] [A-a] [\d.] [^\w-] [^\W1] [.-] [[:alpha:]] [[:^upper:]1] [\s\S]"
    );
    let atoms: Vec<&str> = atoms.split(' ').chain([" ", "[ a]"]).collect();
    let quantifiers = ["*", "+", "?", "{2}", "{0,1}", "{1,2}", "{2,}", "{0}", "{1}"];
    let mut text = String::new();
    for alternative in 0..rng.usize(1..=2) {
        text += if alternative > 0 { "|" } else { "" };
        for _ in 0..rng.usize(..=2) + usize::from(depth == 2) {
            if depth > 0 && rng.u8(..3) == 0 {
                *names += 1;
                let named = format!("?P<n{names}>");
                let kind = ["", "?:", "?i:", &named][rng.usize(..4)];
                text += &format!("({kind}{})", pattern(rng, depth - 1, names));
            } else {
                text += atoms[rng.usize(..atoms.len())];
            }
            if rng.bool() {
                text += quantifiers[rng.usize(..quantifiers.len())];
                text += if rng.u8(..4) == 0 { "?" } else { "" };
            }
        }
    }
    text
}

#[test]
fn the_programmers_dialect_agrees_with_the_regex_crate() {
    let all = words::all(LETTERS.len() as u16, 4);
    let (mut checked, mut bare, mut matched) = (0, 0, 0);
    words::for_seeds(400, |rng| {
        let body = pattern(rng, 2, &mut 0);
        let oracle = regex::bytes::RegexBuilder::new(&format!("^(?:{body})$"))
            .unicode(false)
            .build()
            .unwrap();
        // Without anchors a space is skipped, and `a+b` or `1{0,1}` may be a textbook's.
        let is_plain = !body.contains(' ')
            && match read_expression(&body, Plus::Likeliest) {
                Ok(read) => read.is_programmers && read.doubtful_sets.is_empty(),
                Err(error) => panic!("{body}: {error}"),
            };
        bare += usize::from(is_plain);
        for text in [format!("^{body}$")]
            .into_iter()
            .chain(is_plain.then_some(body))
        {
            let language = Language::from_expression(&text, &LETTERS)
                .unwrap_or_else(|error| panic!("{text}: {error}"));
            let ranks = LETTERS.map(|name| language.alphabet().letter(name).unwrap());
            for word in &all {
                let spelt: String = word.iter().map(|&a| LETTERS[usize::from(a)]).collect();
                let word: Vec<_> = word.iter().map(|&a| ranks[usize::from(a)]).collect();
                let expected = oracle.is_match(spelt.as_bytes());
                assert_eq!(language.contains(&word), expected, "{text} on {spelt:?}");
                (checked, matched) = (checked + 1, matched + usize::from(expected));
            }
        }
    });
    assert_eq!(checked, (400 + bare) * 1555);
    assert!(bare > 200 && matched > checked / 20, "{bare} {matched}");
}

#[test]
fn first_words_are_the_first_in_shortlex_order() {
    let (all, mut complete) = (words::all(2, 10), 0);
    words::for_seeds(500, |rng| {
        let (states, count) = (rng.usize(1..=5), rng.usize(..8));
        let mut moves = Vec::new();
        for (from, name) in (0..states).flat_map(|from| [(from, "a"), (from, "b")]) {
            moves.push((from, Some(name), rng.usize(..=states)));
        }
        let accepting: Vec<usize> = (0..=states).filter(|_| rng.bool()).collect();
        let language = Language::from_automaton(0, &accepting, &moves, &[]).unwrap();
        for inside in [true, false] {
            let is_wanted = |word: &&Vec<u16>| language.contains(word) == inside;
            let expected: Vec<_> = all.iter().filter(is_wanted).take(count).cloned().collect();
            let found = first_words(&language, inside, count);
            let (short, long) = found.split_at(expected.len());
            assert!(short == expected && found.len() <= count, "{language:?}");
            assert!(long.iter().all(|word| word.len() > 10 && is_wanted(&word)));
            complete += usize::from(count > 0 && expected.len() == count);
        }
    });
    assert!(complete > 400, "{complete}");
    assert_eq!(first_words(&parse("a^100000"), true, 5), [vec![0; 100_000]]);
    assert_eq!(
        first_words(&parse("[一-龥]^3"), true, 2),
        [[0, 0, 0], [0, 0, 1]]
    );
}

/// `FUZZ_ROUNDS` makes it run for longer.
#[test]
fn fuzzing_finds_no_panic_in_expressions() {
    let signs = concat!(
        r"a b 0 1 ( ) { } [ ] | & + * ? ! ↑ ↓ ^ $ ² , . - \ _ ε ∅ é ",
        r"\letter \d \W \x \u{ (? (?: (?i) (?x) # < > [^ [: :] {2} {1,} \mathtt{ \( \{ \tt"
    );
    let signs: Vec<&str> = signs
        .split(' ')
        .chain([" ", "\n", "\u{301}", "\u{200b}"])
        .collect();
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(30_000, |rounds| rounds.parse().unwrap());
    let (mut read, mut malformed, mut too_large) = (0, 0, 0);
    words::for_seeds(rounds, |rng| {
        let text: String = (0..rng.usize(..8))
            .map(|_| signs[rng.usize(..signs.len())])
            .collect();
        match text.parse::<Language>() {
            Ok(_) => read += 1,
            Err(Error::Syntax { span, .. }) => {
                assert!(text.get(span).is_some(), "{text}");
                malformed += 1;
            }
            Err(Error::TooManyStates | Error::TooMuchWork) => too_large += 1,
            Err(error) => panic!("{text}: {error}"),
        }
    });
    assert!(
        read > rounds / 10 && malformed > rounds / 10 && too_large <= rounds / 1000,
        "{read} {malformed} {too_large}"
    );
}
