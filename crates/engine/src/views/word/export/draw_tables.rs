//! Draws the tables and vectors one under another, with their maxima boxed.

use piecewise_core::theory::Measure;
use piecewise_input::display::width;

use super::tables::{ExportedGrid, GridCell, GridRow, Quantity, Tables};
use crate::figures::cells::{CellLayout, LINE_HEIGHT, WRAP_WIDTH};
use crate::figures::drawing::Span::{self, Variable};
use crate::figures::drawing::{Anchor, Colour, Drawing};

/// The width of the rows' labels in pixels, if each letter is one character.
const LABEL_WIDTH: usize = 100;
/// The most characters of a letter that room is made for.
const WIDEST_LETTER: usize = 40;

fn label(row: &GridRow) -> Vec<Span> {
    let mut spans = match row.quantity {
        Quantity::R => vec![Variable('r')],
        Quantity::L => vec![Variable('ℓ')],
        Quantity::Sum => vec![Variable('r'), Span::prose(" + "), Variable('ℓ')],
    };
    if let Some(name) = &row.letter {
        spans.extend([Span::prose(", "), Span::word(name)]);
        if row.quantity != Quantity::Sum {
            spans.splice(1..1, [Span::prose('('), Variable('i')]);
            spans.push(Span::prose(')'));
        }
    }
    spans
}

fn draw_grid(layout: &mut CellLayout, grid: &ExportedGrid, word: &[String]) {
    let widest = word.iter().map(|name| width(name)).max();
    let widest = widest.unwrap_or(1).min(WIDEST_LETTER);
    let cell = 36.max(10 * grid.digits() + 14).max(11 * widest + 12);
    let labels = LABEL_WIDTH + 11 * (widest - 1);
    let per_line = (WRAP_WIDTH - labels) / cell;
    // A table's cells stand between the letters, and a vector's under them.
    let (shift, colour) = match grid.measure {
        Measure::H => (0, Colour::H),
        Measure::Rho => (cell / 2, Colour::Rho),
    };
    for start in (0..grid.columns()).step_by(per_line) {
        let columns = start..grid.columns().min(start + per_line);
        let x = |column: usize| labels + (column - start) * cell;
        for column in columns.clone() {
            let (at, index) = ([x(column) + shift + cell / 2, 18], grid.index(column));
            layout.styled(
                at,
                Anchor::Middle,
                Colour::Grey,
                12.0,
                vec![Span::prose(index)],
            );
        }
        layout.y += 20;
        layout.text(labels - 10, Anchor::End, vec![Variable('u')]);
        for (column, name) in columns.clone().zip(&word[start..]) {
            layout.cell(x(column) + cell / 2, cell, None, vec![Span::word(name)]);
        }
        layout.y += LINE_HEIGHT;
        let (top, bottom) = (layout.y, layout.y + LINE_HEIGHT * grid.rows.len());
        layout.rule([0, top], [x(columns.end) + shift, top]);
        layout.rule([labels, top - LINE_HEIGHT], [labels, bottom]);
        for row in &grid.rows {
            layout.text(labels - 10, Anchor::End, label(row));
            for column in columns.clone() {
                let GridCell { value, is_max } = row.cells[column];
                let mark = is_max.then_some(colour);
                layout.cell(x(column) + shift, cell, mark, vec![Span::prose(value)]);
            }
            layout.y += LINE_HEIGHT;
        }
        layout.y += 12;
    }
}

pub fn draw(tables: &Tables) -> Drawing {
    let mut layout = CellLayout::default();
    for grid in &tables.grids {
        draw_grid(&mut layout, grid, &tables.word);
    }
    let values = [tables.h, tables.rho].map(|value| value.to_string());
    layout.finish("Side distances of a word, with the maxima boxed", values)
}
