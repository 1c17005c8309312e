//! Draws the tables.

use super::tables::*;
use crate::export::svg::*;
use piecewise_core::theory::Measure;
use piecewise_input::display::width;

impl Canvas {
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

pub fn write(tables: &Tables) -> String {
    let mut canvas = Canvas::default();
    tables
        .grids
        .iter()
        .for_each(|grid| canvas.grid(grid, &tables.word));
    canvas.values(&tables.h.to_string(), &tables.rho.to_string());
    canvas.finish("Side distances of a word, with the maxima boxed")
}
