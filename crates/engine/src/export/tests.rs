//! Tests of the writers of exports.

use super::figure::{ExportedDerivation, Tables};
use super::*;
use piecewise_core::notation::{Options, read};
use piecewise_core::theory::blocks::Reduction;

fn tables(text: &str) -> Tables {
    let mut options = Options::default();
    options.literal = true;
    let word = read(text, options).unwrap();
    Tables::new(word.alphabet(), &word.letters().unwrap())
}

#[test]
fn the_columns_and_keys_stay_as_released() {
    let mut vectors = tables("a=");
    vectors.grids.drain(..3);
    vectors.grids[0].rows.truncate(1);
    assert_eq!(
        csv::tables(&vectors),
        "\u{feff}table,i,letter,value,maximum\r\nr-vector,1,a,0,1\r\nr-vector,2,'=,0,1\r\n"
    );
    assert_eq!(
        json::tables(&vectors),
        r#"{"h":2,"rho":1,"rows":[{"letter":null,"maxima":[1,2],"quantity":"r","values":[0,0]}],"word":["a","="]}"#
    );

    let derivation = ExportedDerivation::new(
        vec!["a".into(), "b".into()],
        Reduction::new([1u8, 1, 3].map(Into::into)),
    );
    assert_eq!(
        csv::derivation(&derivation),
        "\u{feff}step,rule,blocks,added,rho_of_blocks\r\n0,start,1 1 3,0,4\r\n1,pair,3,1,3\r\n"
    );
    let steps = r#"[{"added":0,"blocks":["1","1","3"],"rule":"start"},{"added":1,"blocks":["3"],"rule":"pair"}]"#;
    assert_eq!(
        json::derivation(&derivation),
        format!(r#"{{"h":"5","letters":["a","b"],"rho":"4","steps":{steps},"terms":[]}}"#)
    );
}

#[test]
fn latex_has_no_special_letter_and_marks_the_papers_maxima() {
    let awkward = latex::tables(&tables("%#~^\\{字%\u{301}"));
    let body = awkward.split_once(r"\setlength").unwrap().1;
    assert!(
        !body.contains(['%', '#', '~', '^'])
            && body.contains(r"\symbol{92}")
            && awkward.contains("lualatex")
    );
    assert_eq!(body.matches('{').count() + 1, body.matches('}').count());
    assert_eq!(
        latex::tables(&tables("ABBACCBCCABAABC"))
            .matches(r"\fbox{")
            .count(),
        3 * 10 + 3 * 6
    );
}

#[test]
fn long_tables_wrap() {
    // Four grids of 41 or 40 columns, 13 to a line.
    assert_eq!(
        latex::tables(&tables(&"ab".repeat(20)))
            .matches(r"\begin{tabular}")
            .count(),
        4 * 4
    );
}

#[test]
fn letters_of_several_characters_are_set_whole() {
    let mut options = Options::default();
    options.separated = true;
    let word = read("a_12 -1 a₁₂", options).unwrap();
    let tables = Tables::new(word.alphabet(), &word.letters().unwrap());
    let latex = latex::tables(&tables);
    assert!(latex.contains(r"\texttt{a}$_{12}$") && latex.contains(r"\texttt{\symbol{45}1}"));
    assert!(json::tables(&tables).contains(r#""word":["a₁₂","-1","a₁₂"]"#));
    assert!(svg::tables(&tables).contains(">-1</tspan>"));
}
