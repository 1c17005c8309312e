//! Tests of the tables' exports.

use super::*;
use piecewise_core::notation::{Options, read};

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
        vectors.csv(),
        "\u{feff}table,i,letter,value,maximum\r\nr-vector,1,a,0,1\r\nr-vector,2,'=,0,1\r\n"
    );
    assert_eq!(
        vectors.json(),
        r#"{"h":2,"rho":1,"rows":[{"letter":null,"maxima":[1,2],"quantity":"r","values":[0,0]}],"word":["a","="]}"#
    );
}

#[test]
fn latex_has_no_special_letter_and_marks_the_papers_maxima() {
    let awkward = latex::write(&tables("%#~^\\{字%\u{301}"));
    let body = awkward.split_once(r"\setlength").unwrap().1;
    assert!(
        !body.contains(['%', '#', '~', '^'])
            && body.contains(r"\symbol{92}")
            && awkward.contains("lualatex")
    );
    assert_eq!(body.matches('{').count() + 1, body.matches('}').count());
    assert_eq!(
        latex::write(&tables("ABBACCBCCABAABC"))
            .matches(r"\fbox{")
            .count(),
        3 * 10 + 3 * 6
    );
}

#[test]
fn long_tables_wrap() {
    // Four grids of 41 or 40 columns, 13 to a line.
    assert_eq!(
        latex::write(&tables(&"ab".repeat(20)))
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
    let latex = latex::write(&tables);
    assert!(latex.contains(r"\texttt{a}$_{12}$") && latex.contains(r"\texttt{\symbol{45}1}"));
    assert!(tables.json().contains(r#""word":["a₁₂","-1","a₁₂"]"#));
    assert!(
        ExportFormat::Svg
            .write(&tables)
            .unwrap()
            .1
            .contains(">-1</tspan>")
    );
}
