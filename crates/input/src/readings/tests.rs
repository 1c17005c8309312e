//! Tests of the readings of words and lists, through pasting and opening.

use piecewise_core::Word;
use piecewise_core::notation::{read, spell};
use piecewise_core::theory::{h, rho};

use super::*;
use crate::import::{Content, opened, pasted};
use crate::recognition::{Context, Wanted, recognise};
use crate::testing::{fuzz_rounds, random_text};
use crate::text::Text;

fn word_of(text: &Text) -> Word {
    let readings = text.readings();
    let word = read(
        &readings.prepare(text),
        readings.options(Options::default()),
    );
    word.unwrap_or_else(|error| panic!("{:?}: {error}", &**text))
}

fn names(word: &Word) -> Vec<String> {
    word.letters()
        .unwrap()
        .iter()
        .map(|&letter| word.alphabet().join(&[letter]))
        .collect()
}

fn word_in(content: Content) -> Text {
    let Content::Word(text) = content else {
        panic!("no word: {content:?}");
    };
    text
}

fn paste(text: &str) -> Text {
    let import = pasted(text.into(), Context::new(Wanted::Word));
    word_in(import.expect(text).content)
}

fn open(text: &str, wanted: Wanted) -> Result<Content, String> {
    let import = opened(text.into(), Context::new(wanted));
    import
        .map(|import| import.content)
        .map_err(|refusal| refusal.message)
}

#[test]
fn what_people_paste_is_read_as_they_mean_it() {
    for (texts, letters, values) in [
        (
            &[
                "0, 1, 0, 1, 0, 1",
                "0;1;0;1;0;1",
                "0\t1\t0\t1\t0\t1",
                "0\n1\n0\n1\n0\n1",
                "0,1,0,1,0,1, ...",
                "0|1|0|1|0|1",
            ][..],
            "0 1 0 1 0 1",
            (4, 3),
        ),
        (
            &[
                "[0, 1, 1, 0]",
                "[0,1,1,0]",
                "(0, 1, 1, 0)",
                "{0, 1, 1, 0}",
                "[0 1 1 0]",
                "array([0, 1, 1, 0])",
                "[1] 0 1 1 0",
                "c(0, 1, 1, 0)",
                "w = [0, 1, 1, 0]",
            ],
            "0 1 1 0",
            (3, 2),
        ),
        (
            &[
                "['a', 'b', 'b', 'a']",
                "[\n \"a\",\n \"\\u0062\",\"b\",\"a\"]",
                "Word('abba')",
                "u = abba",
                "𝑎𝑏𝑏𝑎",
                "ａｂｂａ",
                "a*b*b*a",
            ],
            "a b b a",
            (3, 2),
        ),
        (&["\"ab\"", "“ab”", "'ab'", "«ab»"], "a b", (2, 1)),
        (&["word: abaab"], "a b a a b", (4, 3)),
        (
            &[
                "10 11 12",
                "10, 11, 12",
                "word: 10,11,12",
                "[10, 11, 12]",
                "# A\n0 10\n1 11\n2 12\n",
            ],
            "10 11 12",
            (2, 1),
        ),
        (
            &["a_1 a_2 a_3", "a₁a₂a₃", "$a_{1}a_{2}a_3$", "a_1, a_2, a_3"],
            "a₁ a₂ a₃",
            (2, 1),
        ),
        (
            &["σ₁σ₂²σ₁", r"\sigma_1\sigma_2^2\sigma_1"],
            "σ₁ σ₂ σ₂ σ₁",
            (3, 2),
        ),
        (&["1 -1 -1 1", "1 −1^2 1"], "1 -1 -1 1", (3, 2)),
        (&["tʰ aː aː tʰ"], "tʰ aː aː tʰ", (3, 2)),
        (&["x1 x2 x2 x1"], "x1 x2 x2 x1", (3, 2)),
        (
            &["aˆ5b", "a＾5b", "a**5 b", "a**5*b", "a^5*b"],
            "a a a a a b",
            (6, 5),
        ),
        (&[r"{\displaystyle a^{3}b^{2}}"], "a a a b b", (4, 3)),
        (
            &[
                r"\bigl(ab\bigr)^3",
                "a\u{2061}b\u{2062}a\u{61c}b\u{34f}a\u{2064}b",
            ],
            "a b a b a b",
            (4, 3),
        ),
        (&["oﬀer"], "o f f e r", (3, 2)),
        (&["𝜀", "[]", "\"\""], "", (1, 0)),
        (&["['(', ',', '(']"], "( , (", (3, 2)),
        (
            &[
                "# a comment\n>x y\nAC\nCA\n",
                "My gene\n>x\n1 ACCA 4",
                "@read\nACCA\n+\n@III\n",
            ],
            "A C C A",
            (3, 2),
        ),
        (
            &[
                "LOCUS  X 4 bp\nDEFINITION cat.\nORIGIN\n  1 ac ca\n//\n",
                "ID   X; SV 1;\nXX\nSQ   Sequence 4 BP;\n  ac ca  4\n//",
            ],
            "a c c a",
            (3, 2),
        ),
    ] {
        for text in texts {
            let word = word_of(&paste(text));
            let read = word.letters().unwrap();
            assert_eq!(
                (names(&word).join(" "), (h(&read), rho(&read))),
                (letters.into(), values),
                "{text}"
            );
        }
    }
}

#[test]
fn ordinary_words_and_prose_get_no_suggestion() {
    let texts = "abba¦ABRACADABRA¦a^3(ba)^2¦0^3 1^2¦10^3 11¦0110 1001 0110¦01 10 01¦a b b a¦A^34 \
         B^23 A^18 B¦14159 26535 89793¦Hello, world¦To be, or not to be: that is the \
         question.¦\"To be, or not\"¦It's 12, or 13¦[citation needed]¦(ab)¦(see above, \
         and below)¦snake_case_name¦H₂O is water¦a*b*¦**5 things** to know¦2 * 3 = 6¦x = \
         y = z¦αβγ¦été¦😀😀¦c(aabbcc)^1000000000000 ba¦> To be, or not\nto be¦Dear Ann,\n> \
         are you there\nyes¦I am 5¦a¦¦word: a unit of language";
    for text in texts.split('¦') {
        assert_eq!(
            guess_word(text, Options::default()),
            Guess::default(),
            "{text}"
        );
    }
    let manual = include_str!("../../../../tests/lessons/836d71f.txt");
    let prose = manual
        .lines()
        .filter(|line| line.starts_with(char::is_alphabetic) && !line.contains(['$', '`', '{']));
    assert!(prose.clone().count() >= 5);
    for line in prose {
        assert_eq!(
            guess_word(line, Options::default()),
            Guess::default(),
            "{line}"
        );
    }
}

#[test]
fn a_doubtful_reading_is_offered_and_not_applied() {
    for (text, length) in [("a50b2", 52u8), ("123 456 789", 3)] {
        let Guess { likely, possible } = guess_word(text, Options::default());
        assert!(likely.is_empty());
        assert_eq!(
            word_of(&Text::from(text).with(possible[0])).length(),
            length.into()
        );
    }
}

#[test]
fn a_word_in_each_spelling_reads_back_as_itself() {
    type Spelling = fn(&[&str]) -> String;
    fn quoted(word: &[&str], quote: &str) -> String {
        let items: Vec<String> = word
            .iter()
            .map(|name| format!("{quote}{name}{quote}"))
            .collect();
        format!("[{}]", items.join(", "))
    }
    let anywhere: [Spelling; 6] = [
        |word| word.join(", "),
        |word| word.join(";"),
        |word| word.join(" "),
        |word| format!("[{}]", word.join(", ")),
        |word| quoted(word, "'"),
        |word| quoted(word, "\""),
    ];
    let unspaced: [Spelling; 3] = [
        |word| word.concat(),
        |word| format!("word: {}", word.concat()),
        |word| format!("“{}”", word.concat()),
    ];
    let mut rng = fastrand::Rng::with_seed(12);
    for (alphabet, is_self_delimiting) in [
        (["a", "b", "é"], true),
        (["0", "1", "2"], true),
        (["σ₁", "σ₂", "σ₁₂"], true),
        (["-1", "12", "7"], false),
        (["tʰ", "aː", "k"], false),
    ] {
        for round in 0..60 {
            let length = if round == 0 { 5000 } else { rng.usize(..20) };
            let mut word: Vec<&str> = (0..length)
                .map(|_| alphabet[rng.usize(..3)])
                .chain(alphabet)
                .collect();
            rng.shuffle(&mut word);
            for spelling in anywhere
                .iter()
                .chain(unspaced.iter().filter(|_| is_self_delimiting))
            {
                let text = paste(&spelling(&word));
                let back = word_of(&text);
                assert!(
                    names(&back) == word,
                    "{:?}",
                    crate::display::clip(&text, 60)
                );
                // An edited word is spelt out again, and must read the same way.
                for options in [
                    text.readings().options(Options::default()),
                    Options::default(),
                ] {
                    let again = spell(back.alphabet(), &back.letters().unwrap(), options);
                    assert!(names(&read(&again, options).unwrap()) == word, "{again}");
                }
            }
        }
    }
}

#[test]
fn the_keys_stay_as_released() {
    let all = ALL.into_iter().fold(Readings::default(), Readings::and);
    let keys = "foreign fence sequence b-file recipe all-words hunspell sounds headwords look-alikes greek \
         half-raised label rules list stars runs separators items indices verbatim html name code lines caret grep \
         empty-word empty-set union alphabet minus pluses dots counts plain";
    assert_eq!((all.to_string(), keys.parse()), (keys.into(), Ok(all)));
}

#[test]
fn files_become_words_or_a_message_with_their_format() {
    let open = |text: &str| open(text, Wanted::Word);
    assert_eq!(
        names(&word_of(&word_in(open("f(x)^2").unwrap()))).concat(),
        "f(x)^2"
    );
    assert_eq!(&*word_in(open("; old\n>p\nMK-v\n*\n").unwrap()), "MK-v*");
    for (text, cause) in [
        (">P1;CRAB\nAlpha\nMDI*\n", "PIR"),
        ("CLUSTAL W (1.8)\n\na AC\n", "Clustal"),
        ("BLASTP 2.13.0+\n", "BLAST"),
        (" 2 4\nfrog ACGT\ntoad ACGA\n", "PHYLIP"),
        ("@a\nACGT\n+\nII\n", "FASTQ record at line 1"),
        ("LOCUS x\nCONTIG join(a)\n//\n", "no sequence"),
    ] {
        assert!(open(text).unwrap_err().contains(cause), "{text}");
    }
}

/// `FUZZ_ROUNDS` makes it run for longer.
#[test]
fn fuzzing_finds_no_panic_and_every_word_spells_back() {
    let pieces = "a¦b¦AC¦0¦1¦10¦-1¦ ¦\n¦\t¦,¦;¦\"¦'¦“¦”¦[¦]¦(¦)¦{¦}¦_¦₁¦^¦ˆ¦²¦*¦\\¦\\sigma¦\\letter{¦\
         \\symbol{44}¦é¦\u{301}¦\u{34f}¦\u{200d}¦\u{fe0f}¦🇫¦ʰ¦𝑎¦ε¦−¦…¦...¦\
         word: ¦u = ¦>¦@¦+¦#¦/¦LOCUS ¦ORIGIN¦//¦sep=¦word¦[1] ¦AH0¦->¦:¦=¦<a>¦</";
    let pieces: Vec<&str> = pieces.split('¦').collect();
    let rounds = fuzz_rounds(10_000);
    let (mut lists, mut spelt_back) = (0, 0);
    for seed in 0..rounds {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (_, text) = random_text(&mut rng, &pieces, 14, seed);
        let wanted = [Wanted::Word, Wanted::List, Wanted::Language][rng.usize(..3)];
        if let Ok(Content::List(list)) = open(&text, wanted) {
            lists += 1;
            drop(crate::files::list::entries(
                &list.readings().of_list().prepare(&text),
                Default::default(),
                false,
            ));
        }
        for readings in [
            recognise(&text, Context::new(Wanted::Word)).guess.likely,
            Readings::default().and(ALL[rng.usize(..ALL.len())]),
        ] {
            let options = readings.options(Options::default());
            let prepared = readings.prepare(&text);
            let word = match piecewise_core::internal::read_within(&prepared, options, 20_000) {
                Ok(word) => word,
                // Any error of the notation may occur, but it must point into the text.
                Err(error) => {
                    assert!(prepared.get(error.span).is_some(), "{text:?} as {readings}");
                    continue;
                }
            };
            let Some(letters) = (word.length() < 20_000u32.into())
                .then(|| word.letters())
                .flatten()
            else {
                continue;
            };
            let again = spell(word.alphabet(), &letters, options);
            assert_eq!(
                read(&again, options).map(|back| names(&back)),
                Ok(names(&word)),
                "{text:?} as {readings}: {again:?}"
            );
            spelt_back += 1;
        }
    }
    assert!(lists > rounds / 4, "{lists}");
    assert!(spelt_back > rounds, "{spelt_back}");
}

#[test]
fn what_fuzzing_found_stays_mended() {
    let read = |text: &str, readings| names(&word_of(&Text::from(text).with(readings)));
    let options = Readings::default()
        .and(&INDICES)
        .options(Options::default());
    let word = piecewise_core::notation::read("a²_1", options).unwrap();
    assert_eq!(
        spell(word.alphabet(), &word.letters().unwrap(), options),
        r"aa\symbol{95}1"
    );
    assert_eq!(read("\\}u", Readings::default().and(&ITEMS)), ["}", "u"]);
    assert_eq!(
        read("\\\u{fe0f}+", Readings::default()),
        ["\\\u{fe0f}", "+"]
    );
}
