//! Tests of the queries about a language.

use piecewise_core::theory::Measure;

use super::export::LanguageExportQuery;
use super::monoid::MonoidQuery;
use super::picture::AutomatonPictureQuery;
use super::source::LanguageOptions;
use super::verdict::{LanguageValues, VerdictQuery};
use crate::export::ExportFormat;
use crate::query::{Engine, Failure, Inputs, Query};

fn ask<Q: Query>(mut engine: Engine, expression: &str, query: &Q) -> Result<Q::Answer, Failure> {
    let inputs = Inputs {
        texts: vec![expression.into(), "".into(), "".into()],
        ..Inputs::default()
    };
    engine.answer(&inputs, query)
}

fn decide() -> VerdictQuery {
    VerdictQuery {
        source: LanguageOptions::default(),
        measure: Measure::H,
        k: 3,
    }
}

fn draw(tried: &str) -> AutomatonPictureQuery {
    AutomatonPictureQuery {
        decide: decide(),
        tried: tried.into(),
    }
}

#[test]
fn classroom_expressions_need_no_worker() {
    for text in [
        "↑(ab) & !↑(ba)",
        "↑(aba|bab)",
        "{abab, baba}",
        "(ab)*",
        "↓(ABBA)",
        "(a|b)*a",
        "CAACBABA",
    ] {
        assert!(
            ask(Engine::within_a_frame(), text, &decide()).is_ok(),
            "{text}"
        );
        assert!(
            ask(Engine::within_a_frame(), text, &draw("")).is_ok(),
            "{text}"
        );
    }
    assert!(matches!(
        ask(Engine::within_a_frame(), "(a|b)*a.^12", &decide()),
        Err(Failure::Heavy)
    ));
}

#[test]
fn the_monoid_of_ab_star_has_one_box_of_four() {
    let algebra = ask(
        Engine::unbounded(),
        "(ab)*",
        &MonoidQuery(LanguageOptions::default()),
    )
    .unwrap()
    .unwrap();
    assert_eq!(
        (algebra.size, algebra.classes, algebra.levels.len()),
        (6, 3, 3)
    );
    let words = |row: &Vec<Vec<super::monoid::MonoidElement>>| {
        row.iter()
            .map(|cell| cell[0].word.clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        algebra.levels[1][0].iter().map(words).collect::<Vec<_>>(),
        [["a", "ab"], ["ba", "b"]]
    );
}

#[test]
fn past_the_limit_on_letters_the_verdict_and_bounds_are_kept() {
    let text: String = ('一'..).take(130).collect();
    let verdict = ask(Engine::unbounded(), &text, &decide()).unwrap();
    assert!(
        matches!(verdict.values, LanguageValues::Bounded { h: ..=2, most: 131, ref limit, .. } if limit.contains("128"))
    );
}

#[test]
fn every_picture_has_its_states_apart_and_inside_it() {
    let mut rng = fastrand::Rng::with_seed(1);
    let signs = [
        "a",
        "b",
        "c",
        "a*",
        "(ab)*",
        "|",
        ".",
        "↑(ca)",
        "b^9",
        "↓(abcab)",
        "!a",
    ];
    for _ in 0..300 {
        let text: String = (0..rng.usize(..6))
            .map(|_| signs[rng.usize(..signs.len())])
            .collect();
        let outcome = ask(
            Engine::unbounded(),
            &text,
            &draw(["", "aab"][rng.usize(..2)]),
        );
        let picture = outcome.unwrap_or_else(|failure| panic!("{text}: {failure:?}"));

        let (nodes, [width, height]) = (&picture.diagram.states, picture.diagram.size);
        for (index, node) in nodes.iter().enumerate() {
            let [x, y] = node.centre;
            assert!(x > 0.0 && x < width && y > 0.0 && y < height, "{text}");
            assert!(
                nodes[..index]
                    .iter()
                    .all(|other| (other.centre[0] - x).hypot(other.centre[1] - y) > 32.0),
                "{text}"
            );
        }
    }
}

#[test]
fn letters_stay_text_in_every_export() {
    let export = |format| {
        ask(
            Engine::unbounded(),
            r#"<"\&%"#,
            &LanguageExportQuery {
                is_formula: false,
                decide: decide(),
                format,
            },
        )
        .unwrap()
        .1
    };
    assert!(
        roxmltree::Document::parse(&export(ExportFormat::Svg))
            .unwrap()
            .descendants()
            .any(|node| node.text() == Some("<"))
    );
    assert!(
        export(ExportFormat::Latex).contains(r"\symbol{37}")
            && export(ExportFormat::Dot).contains(r#"label="\"""#)
    );
    let json: serde_json::Value = serde_json::from_str(&export(ExportFormat::Json)).unwrap();
    assert_eq!(
        (json["h"].as_u64(), json["alphabet"][0].as_str()),
        (Some(2), Some("\""))
    );
}

#[test]
fn a_tried_word_is_not_written_out_on_the_page() {
    let tried = draw("((ab)^16000000 c)^2");
    assert!(ask(Engine::within_a_frame(), "abc", &tried).is_ok());
    let tried = draw("(ab)^40000");
    assert!(matches!(
        ask(Engine::within_a_frame(), "ab", &tried),
        Err(Failure::Heavy)
    ));
}
