//! Tests that every text which the view offers to copy is read back as what it stands for.

use piecewise_core::internal::Random;
use piecewise_core::language::Language;
use piecewise_input::import::{Content, pasted};
use piecewise_input::recognition::{Context, Wanted};
use piecewise_input::strings::letter_command;
use piecewise_input::text::Text;

use super::formula::FormulaQuery;
use super::picture::tried_letters;
use super::samples::FirstWordsQuery;
use super::source::LanguageOptions;
use crate::query::{Engine, Failure, Inputs, Job, Query};

const ALPHABETS: [&[&str]; 12] = [
    &["a", "b"],
    &["a", "b", "c"],
    &["0", "1"],
    &["a", "U", "b"],
    &["e", "p", "s"],
    &["A", "b"],
    &["<s>", "</s>", "a"],
    &["SS(B)", "S(A)"],
    &["(", ")", "^"],
    &["λ", "Σ", "Ø"],
    &["a->b", "x=1", "&amp;"],
    &["é", "😀", "*", "\\"],
];

fn inputs(expression: Text) -> Inputs {
    Inputs {
        texts: vec![expression, "".into(), "".into()],
        ..Inputs::default()
    }
}

/// Asks whether the language is the one that an expression gives, alphabet included.
#[derive(PartialEq, serde::Serialize, serde::Deserialize)]
struct IsLanguage(String);

impl Query for IsLanguage {
    type Answer = bool;

    fn answer(&self, job: &mut Job) -> Result<bool, Failure> {
        Ok(LanguageOptions::default().read(job)?.language == self.0.parse::<Language>().unwrap())
    }
}

/// Asks what a text is read as under *Try a word*, with its letters joined as the command lists them.
#[derive(PartialEq, serde::Serialize, serde::Deserialize)]
struct Tried(String);

impl Query for Tried {
    type Answer = Result<String, String>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let read = LanguageOptions::default().read(job)?;
        let letters = tried_letters(job, &read.language, &self.0)?;
        Ok(letters.map(|letters| read.language.alphabet().join(&letters)))
    }
}

fn formula() -> FormulaQuery {
    FormulaQuery {
        source: LanguageOptions::default(),
        tried: String::new(),
    }
}

fn random_expression(random: &mut Random, names: &[&str]) -> String {
    let mut text = String::new();
    for index in 0..1 + random.below(3) {
        let word: String = (0..1 + random.below(3))
            .map(|_| letter_command(names[random.below(names.len())]))
            .collect();
        let join = if index == 0 {
            ""
        } else {
            [" ∩ ", " ∪ "][random.below(2)]
        };
        text = format!("({text}{join}{}↑({word}))", ["", "¬"][random.below(2)]);
    }
    let letters: Vec<String> = names.iter().map(|name| letter_command(name)).collect();
    format!("{text} ∩ ({})*", letters.join("|"))
}

#[test]
fn a_copied_formula_and_the_listed_words_are_read_back() {
    let (mut random, mut engine) = (Random(38), Engine::unbounded());
    let random_ones = ALPHABETS
        .iter()
        .cycle()
        .take(300)
        .map(|names| random_expression(&mut random, names));
    for expression in random_ones.chain(["b*ab*".into(), r"↑(\symbol{101}ps)".into()]) {
        let given = inputs(expression.as_str().into());
        let copied = engine
            .answer(&given, &formula())
            .unwrap()
            .unwrap()
            .formula
            .unwrap()
            .copied;
        let content = pasted(copied.as_str().into(), Context::new(Wanted::Language))
            .map(|import| import.content);
        let Ok(Content::Expression(text)) = content else {
            panic!("{copied}: {content:?}");
        };
        assert_eq!(
            engine.answer(&inputs(text), &IsLanguage(expression.clone())),
            Ok(true),
            "{copied}"
        );

        let samples = engine
            .answer(&given, &FirstWordsQuery(LanguageOptions::default()))
            .unwrap();
        for word in samples.members.words.iter().chain(&samples.others.words) {
            for text in [&word.whole, &word.abridged, &word.spelt] {
                assert_eq!(
                    engine.answer(&given, &Tried(text.clone())),
                    Ok(Ok(word.whole.clone())),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn minimal_words_give_the_formula_that_the_search_does_not_find() {
    let found = Engine::unbounded().answer(&inputs("↑((abc)^49)".into()), &formula());
    assert_eq!(
        found.unwrap().unwrap().formula.unwrap().text,
        format!("↑({})", "abc".repeat(49))
    );
}

#[test]
fn a_letter_that_stands_out_in_an_expression_gets_a_warning() {
    for (text, odd) in [
        ("(a*b*)ĉ", "ĉ"),
        ("[â]*b", "â"),
        ("а*b*", "а"),
        ("(αβ)*", ""),
        (r"a\symbol{233}", ""),
    ] {
        let found = Engine::unbounded().answer(&inputs(text.into()), &LanguageOptions::default());
        assert_eq!(
            found.unwrap().ok().unwrap().odd_signs.concat(),
            odd,
            "{text}"
        );
    }
}
