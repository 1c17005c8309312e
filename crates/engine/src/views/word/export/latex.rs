//! Writes the tables as LaTeX, broken into pieces that fit a page.

use crate::query::excerpt::joined;
use piecewise_core::theory::Measure;

use super::tables::{ExportedGrid, GridCell, GridRow, Quantity, Tables};
use crate::export::latex::{Legend, with_definitions};

/// The room for cells in a default Beamer frame, in tenths of an em, and the rows that fit a page.
const LINE_WIDTH: usize = 240;
const ROWS_PER_PAGE: usize = 30;

fn label(row: &GridRow, legend: &Legend) -> String {
    match (
        row.quantity,
        row.letter.as_deref().map(|name| legend.letter(name)),
    ) {
        (Quantity::R, Some(a)) => format!(r"$r(i,\mbox{{{a}}})$"),
        (Quantity::L, Some(a)) => format!(r"$\ell(i,\mbox{{{a}}})$"),
        (Quantity::Sum, Some(a)) => format!(r"$r+\ell$, {a}"),
        (Quantity::R, None) => "$r_i$".into(),
        (Quantity::L, None) => r"$\ell_i$".into(),
        (Quantity::Sum, None) => r"$r_i+\ell_i$".into(),
    }
}

fn grid(grid: &ExportedGrid, word: &[String], legend: &Legend) -> String {
    let widest = word
        .iter()
        .map(|name| legend.width(name))
        .max()
        .unwrap_or(1);
    let tenths = (11 + 5 * grid.digits()).max(5 + 6 * widest);
    // The labels of the rows have a name too, and take their room from the cells.
    let per_line = ((LINE_WIDTH + 6 - 6 * widest) / tenths).max(1);
    let width = format!("{}.{}em", tenths / 10, tenths % 10);
    let mut latex = String::new();
    for start in (0..grid.columns()).step_by(per_line) {
        let columns = start..grid.columns().min(start + per_line);
        let line = |label: &str, cell: &dyn Fn(usize) -> String| {
            format!(
                "{label} & {} \\\\\n",
                joined(columns.clone().map(cell), " & ")
            )
        };
        // In a table the letters stand between the columns.
        let shift = if grid.measure == Measure::H {
            format!(r"\hspace*{{{width}}}")
        } else {
            String::new()
        };
        let head = line(r"{\tiny $i$}", &|column| {
            format!(r"\makebox[{width}]{{\tiny {}}}", grid.index(column))
        }) + &line("$u$", &|column| {
            word.get(column).map_or(String::new(), |name| {
                format!(r"\makebox[0pt]{{{shift}{}}}", legend.letter(name))
            })
        });
        for rows in grid.rows.chunks(ROWS_PER_PAGE) {
            latex += &format!(
                "\\noindent\\begin{{tabular}}{{r|*{{{}}}{{@{{}}c@{{}}}}}}\n{head}\\hline\n",
                columns.len()
            );
            for row in rows {
                latex += &line(&label(row, legend), &|column| match row.cells[column] {
                    GridCell {
                        value,
                        is_max: true,
                    } => format!(r"\fbox{{\textbf{{{value}}}}}"),
                    GridCell { value, .. } => value.to_string(),
                });
            }
            latex += "\\end{tabular}\\par\\bigskip\n";
        }
    }
    latex
}

pub fn write(tables: &Tables) -> String {
    let legend = Legend::new(&tables.word);
    let grids: String = tables
        .grids
        .iter()
        .map(|each| grid(each, &tables.word, &legend))
        .collect();
    let values = format!(
        r"\noindent $h(u)={}$ and $\rho(u)={}$. The maxima are boxed.\par",
        tables.h, tables.rho
    );
    with_definitions(format!(
        "{{\\setlength{{\\fboxsep}}{{1.5pt}}\n{grids}{values}}}\n{}",
        legend.lines()
    ))
}
