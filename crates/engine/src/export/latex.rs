//! Writes tables and block reductions as LaTeX that needs no package. `WordExportQuery` calls [`tables`] or
//! [`derivation`] for a snippet, and [`document`] to make that a whole file.

use unicode_segmentation::UnicodeSegmentation;

use super::figure::{ExportedDerivation, ExportedGrid, GridCell, GridRow, Quantity, Tables};
use piecewise_core::theory::Measure;
use piecewise_input::display::width;

/// The room for cells in a line of `article`, in tenths of an em, and the rows that fit a page.
const LINE_WIDTH: usize = 280;
const ROWS_PER_PAGE: usize = 30;
/// The most characters of a name that is set in place. A longer one would push a table off the page.
const LONGEST_NAME: usize = 12;

const ANY_LETTER: &str = r"% Some letters are beyond pdflatex, which prints their code points instead. To see them, use
% lualatex or xelatex, with \usepackage{fontspec} and \setmonofont{a font that has them}.
\providecommand{\anyletter}[2]{\ifdefined\Umathchar#1\else{\tiny#2}\fi}
";

/// A letter in typewriter type. Signs go by number, so that none is special, whatever is loaded.
pub(crate) fn letter(name: &str) -> String {
    let is_index = |c: char| ('₀'..='₉').contains(&c);
    let stem = name.trim_end_matches(is_index);
    let (stem, index) = if stem.is_empty() {
        (name, "")
    } else {
        name.split_at(stem.len())
    };
    let digits = index
        .chars()
        .map(|c| (u32::from(c) - u32::from('₀')).to_string());
    let index = if index.is_empty() {
        String::new()
    } else {
        format!("$_{{{}}}$", digits.collect::<String>())
    };
    format!(
        r"\texttt{{{}}}{index}",
        stem.graphemes(true).map(character).collect::<String>()
    )
}

fn character(name: &str) -> String {
    match name.parse::<char>() {
        Ok(c) if c.is_ascii_alphanumeric() || (matches!(c, 'À'..='ÿ') && !"ÐÞðþ×÷".contains(c)) => {
            c.into()
        }
        Ok(' ' | '␣') => r"\textvisiblespace{}".into(),
        Ok('…') => r"\dots{}".into(),
        Ok(c) if c.is_ascii_graphic() => format!(r"\symbol{{{}}}", u32::from(c)),
        _ => {
            let safe = |c: char| {
                if c.is_ascii() || c.is_control() {
                    format!(r"\symbol{{{}}}", u32::from(c))
                } else {
                    c.into()
                }
            };
            let code = name.chars().next().map_or(0, u32::from);
            format!(
                r"\anyletter{{{}}}{{{code:X}}}",
                name.chars().map(safe).collect::<String>()
            )
        }
    }
}

/// The names that are too long to set in place. Each is set as a number, which a line below explains.
struct Legend<'a>(Vec<&'a str>);

impl<'a> Legend<'a> {
    fn new(letters: &'a [String]) -> Self {
        let mut long = Vec::new();
        for name in letters {
            if width(name) > LONGEST_NAME && !long.contains(&name.as_str()) {
                long.push(name);
            }
        }
        Self(long)
    }

    fn letter(&self, name: &str) -> String {
        match self.0.iter().position(|&long| long == name) {
            Some(index) => format!(r"$\langle{}\rangle$", index + 1),
            None => letter(name),
        }
    }

    fn width(&self, name: &str) -> usize {
        match width(name) {
            ..=LONGEST_NAME => width(name),
            _ => self.0.len().to_string().len() + 2,
        }
    }

    fn lines(&self) -> String {
        let line = |name: &&str| {
            let characters: Vec<String> = name.graphemes(true).map(character).collect();
            format!(
                "{{\\raggedright\\noindent {} is the letter \\texttt{{{}}}\\par}}\n",
                self.letter(name),
                characters.join("\\allowbreak\n")
            )
        };
        self.0.iter().map(line).collect()
    }
}

/// A snippet with what it needs defined.
pub(crate) fn with_definitions(body: String) -> String {
    if body.contains(r"\anyletter") {
        format!("{ANY_LETTER}{body}")
    } else {
        body
    }
}

pub fn document(snippet: &str) -> String {
    format!("\\documentclass{{article}}\n\\begin{{document}}\n{snippet}\\end{{document}}\n")
}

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
                columns.clone().map(cell).collect::<Vec<_>>().join(" & ")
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

pub fn tables(tables: &Tables) -> String {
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

pub fn derivation(derivation: &ExportedDerivation) -> String {
    let legend = Legend::new(&derivation.letters);
    let mut latex = String::from("\\begin{flushleft}\n");
    for (number, stage) in derivation.stages.iter().enumerate() {
        let block = |(name, length, is_replaced): (&str, _, bool)| {
            let block = format!(r"\mbox{{{}}}^{{{length}}}", legend.letter(name));
            if is_replaced {
                format!(r"\underline{{{block}}}")
            } else {
                block
            }
        };
        let blocks = derivation
            .blocks(number)
            .map(block)
            .collect::<Vec<_>>()
            .join(r"\allowbreak ");
        let blocks = if blocks.is_empty() {
            r"\varepsilon"
        } else {
            &blocks
        };
        let (lead, added) = (
            if number == 0 {
                r"\rho(u)"
            } else {
                r"\phantom{\rho(u)}"
            },
            Some(stage.pairs).filter(|&pairs| pairs > 0),
        );
        let added = added.map_or(String::new(), |pairs| format!("{pairs}+"));
        latex += &format!(
            "${lead}={added}\\rho({blocks})$\\quad{{\\small({})}}\\\\[1ex]\n",
            stage.rule_caption()
        );
    }
    let term = |(term, is_max): (_, bool)| {
        if is_max {
            format!(r"\fbox{{${term}$}}")
        } else {
            format!("{term}")
        }
    };
    let terms = derivation
        .marked_terms()
        .map(term)
        .collect::<Vec<_>>()
        .join(r",\allowbreak ");
    let rest = if terms.is_empty() {
        derivation.remainder.to_string()
    } else {
        format!(r"({}+\max({terms})-3)", derivation.terms.len())
    };
    let (rho, added) = (&derivation.rho, &derivation.rho - &derivation.remainder);
    latex += &format!(
        "$\\phantom{{\\rho(u)}}={added}+{rest}={rho}$\\\\[1ex]\n$h(u)=\\rho(u)+1={}$\n\\end{{flushleft}}\n",
        rho + 1u8
    );
    with_definitions(latex + &legend.lines())
}
