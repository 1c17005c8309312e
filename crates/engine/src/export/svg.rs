//! Writes tables and block reductions as standalone SVG for `WordExportQuery`: black on white, in fonts that every
//! machine has. Text cannot be measured here, so widths are estimated from counts of characters.

use super::figure::{ExportedDerivation, ExportedGrid, GridCell, GridRow, Quantity, Tables};
use piecewise_core::theory::Measure;
use piecewise_input::display::{visible, width};

const MARGIN: usize = 20;
/// Where long figures wrap, the height of a line and the width of the row labels, in pixels.
const WRAP_WIDTH: usize = 1100;
const LINE_HEIGHT: usize = 32;
const LABEL_WIDTH: usize = 100;
/// The most characters of a letter that room is made for.
const WIDEST_LETTER: usize = 40;
/// The page's colours for h and ρ.
const H_COLOUR: &str = "#1d52ad";
const RHO_COLOUR: &str = "#a83c0c";

fn colour_of(measure: Measure) -> &'static str {
    match measure {
        Measure::H => H_COLOUR,
        Measure::Rho => RHO_COLOUR,
    }
}

pub(super) fn escape(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn letter(name: &str) -> String {
    let escaped = escape(name);
    // The override keeps a right-to-left letter from carrying its neighbours along.
    format!(
        "<tspan font-family=\"Menlo, Consolas, monospace\" font-size=\"17\" \
         direction=\"ltr\" unicode-bidi=\"bidi-override\">{escaped}</tspan>"
    )
}

fn italic(text: &str) -> String {
    format!(r#"<tspan font-style="italic">{text}</tspan>"#)
}

#[derive(Default)]
struct Canvas {
    body: String,
    width: usize,
    /// The top of the current line.
    y: usize,
}

impl Canvas {
    fn text(&mut self, x: usize, anchor: &str, attributes: &str, content: &str) {
        self.body += &format!(
            "<text x=\"{x}\" y=\"{}\" \
                 text-anchor=\"{anchor}\"{attributes}>{content}</text>\n",
            self.y + 22
        );
    }

    /// Text in a box of some width, which is outlined if there is a colour.
    fn cell(&mut self, x: usize, width: usize, colour: Option<&str>, content: &str) {
        if let Some(colour) = colour {
            let (left, top, width, height) = (x + 2, self.y + 2, width - 4, LINE_HEIGHT - 4);
            self.body += &format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" rx=\"4\" \
                 fill=\"{colour}\" fill-opacity=\".15\" stroke=\"{colour}\" \
                 stroke-width=\"1.5\"/>"
            );
        }
        self.text(x + width / 2, "middle", "", content);
        self.width = self.width.max(x + width);
    }

    /// Cells one after another from `indent`, each with its width, over as many lines as it takes.
    fn wrapped_cells(
        &mut self,
        indent: usize,
        cells: impl IntoIterator<Item = (usize, Option<&'static str>, String)>,
    ) {
        let mut x = indent;
        for (width, colour, content) in cells {
            if x > indent && x + width > WRAP_WIDTH {
                (x, self.y) = (indent + LINE_HEIGHT, self.y + LINE_HEIGHT);
            }
            self.cell(x, width, colour, &content);
            x += width;
        }
        self.y += LINE_HEIGHT + 8;
    }

    fn grid(&mut self, grid: &ExportedGrid, word: &[String]) {
        let widest = word
            .iter()
            .map(|name| width(name))
            .max()
            .unwrap_or(1)
            .min(WIDEST_LETTER);
        let cell = 36.max(10 * grid.digits() + 14).max(11 * widest + 12);
        let labels = LABEL_WIDTH + 11 * (widest - 1);
        let (per_line, shift) = (
            (WRAP_WIDTH - labels) / cell,
            if grid.measure == Measure::H {
                0
            } else {
                cell / 2
            },
        );
        for start in (0..grid.columns()).step_by(per_line) {
            let columns = start..grid.columns().min(start + per_line);
            let x = |column: usize| labels + (column - start) * cell;
            for column in columns.clone() {
                self.text(
                    x(column) + shift + cell / 2,
                    "middle",
                    r##" font-size="12" fill="#555""##,
                    &grid.index(column).to_string(),
                );
            }
            self.y += 20;
            self.text(labels - 10, "end", "", &italic("u"));
            word.iter()
                .enumerate()
                .take(columns.end)
                .skip(start)
                .for_each(|(column, name)| {
                    self.cell(x(column) + cell / 2, cell, None, &letter(name))
                });
            self.y += LINE_HEIGHT;
            let (top, bottom) = (self.y, self.y + LINE_HEIGHT * grid.rows.len());
            self.body += &format!(
                "<path d=\"M0 {top}H{}M{labels} {}V{bottom}\" stroke=\"#777\"/>\n",
                x(columns.end) + shift,
                top - LINE_HEIGHT
            );
            for row in &grid.rows {
                self.text(labels - 10, "end", "", &label(row));
                for column in columns.clone() {
                    let GridCell { value, is_max } = row.cells[column];
                    self.cell(
                        x(column) + shift,
                        cell,
                        is_max.then_some(colour_of(grid.measure)),
                        &value.to_string(),
                    );
                }
                self.y += LINE_HEIGHT;
            }
            self.y += 12;
        }
    }

    fn values(&mut self, h: &str, rho: &str) {
        let value = |symbol: &str, value: &str| {
            (
                90 + 10 * value.len(),
                None,
                format!("{}({}) = {value}", italic(symbol), italic("u")),
            )
        };
        self.wrapped_cells(0, [value("h", h), value("ρ", rho)]);
    }

    fn finish(self, title: &str) -> String {
        let (width, height) = (self.width + 2 * MARGIN, self.y + 2 * MARGIN);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" \
             font-family=\"'STIX Two Text', 'Times New Roman', serif\" font-size=\"19\">\n<title>{title}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
             <g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>\n",
            self.body
        )
    }
}

fn label(row: &GridRow) -> String {
    let symbol = |quantity: Quantity| {
        italic(match quantity {
            Quantity::R => "r",
            Quantity::L => "ℓ",
            Quantity::Sum => "r + ℓ",
        })
    };
    match (row.quantity, &row.letter) {
        (Quantity::Sum, Some(name)) => format!("{}, {}", symbol(Quantity::Sum), letter(name)),
        (quantity, Some(name)) => {
            format!("{}({}, {})", symbol(quantity), italic("i"), letter(name))
        }
        (quantity, None) => symbol(quantity),
    }
}

pub fn tables(tables: &Tables) -> String {
    let mut canvas = Canvas::default();
    tables
        .grids
        .iter()
        .for_each(|grid| canvas.grid(grid, &tables.word));
    canvas.values(&tables.h.to_string(), &tables.rho.to_string());
    canvas.finish("Side distances of a word, with the maxima boxed")
}

pub fn derivation(derivation: &ExportedDerivation) -> String {
    let mut canvas = Canvas::default();
    let plain = |text: String| (12 + 9 * text.chars().count(), None, text);
    let indent = 250;
    for (number, stage) in derivation.stages.iter().enumerate() {
        canvas.text(0, "start", r##" fill="#555""##, stage.rule_caption());
        canvas.text(
            indent - 10,
            "end",
            "",
            &format!("{} + {} of", stage.pairs, italic("ρ")),
        );
        let blocks = derivation
            .blocks(number)
            .map(|(name, length, is_replaced)| {
                let length = length.to_string();
                let content = format!(
                    r#"{}<tspan dy="-7" font-size="14">{length}</tspan>"#,
                    letter(name)
                );
                (
                    21 + 11 * width(name) + 8 * length.len(),
                    Some(if is_replaced { RHO_COLOUR } else { "#bbb" }),
                    content,
                )
            });
        canvas.wrapped_cells(
            indent,
            blocks.chain(stage.lengths.is_empty().then(|| plain("ε".into()))),
        );
    }
    if !derivation.terms.is_empty() {
        canvas.text(0, "start", r##" fill="#555""##, "formula");
        canvas.text(
            indent - 10,
            "end",
            "",
            &format!("{} +", &derivation.rho - &derivation.remainder),
        );
        let terms = derivation.marked_terms().map(|(term, is_max)| {
            (
                20 + 10 * term.to_string().len(),
                is_max.then_some(RHO_COLOUR),
                term.to_string(),
            )
        });
        let terms = terms.flat_map(|term| [(8, None, ",".into()), term]).skip(1);
        let ends = [
            format!("{} + max(", derivation.terms.len()),
            format!(") − 3 = {}", derivation.rho),
        ]
        .map(plain);
        canvas.wrapped_cells(
            indent,
            [ends[0].clone()]
                .into_iter()
                .chain(terms)
                .chain([ends[1].clone()]),
        );
    }
    canvas.values(
        &(&derivation.rho + 1u8).to_string(),
        &derivation.rho.to_string(),
    );
    canvas.finish("The block reduction of a word on two letters")
}
