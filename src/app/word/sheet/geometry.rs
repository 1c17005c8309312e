//! The sizes of the sheet's parts, in pixels, and where each grid stands in it.

use std::ops::Range;

use piecewise_engine::queries::word::values::Size;

use super::axis::Axis;
use crate::app::browser::size::Extent;
use crate::app::word::kind::GridKind;

const SCROLL_BAR: f64 = 12.0;
/// The narrowest sheet with its explanations in a margin, and the widest that is a phone's.
const WIDE: f64 = 780.0;
const PHONE: f64 = 500.0;
/// On a wide screen the sheet fits this many cuts and letters, and keeps room for them, so that
/// nothing moves while such a word is typed.
const CUTS: f64 = 21.5;
const LETTERS: usize = 4;
/// The height of the window that is not the sheet's.
const CHROME: f64 = 160.0;
/// The heights of the strip and of the plot, in rows.
const HEAD: f64 = 2.1;
const PLOT: f64 = 2.5;
/// The width of a printed sheet, and the most rows of a table on it.
pub const PAPER: f64 = 670.0;
const PAPER_ROWS: usize = 26;
/// Tables with up to this many rows are drawn whole.
const FEW_ROWS: usize = 9;
/// The most characters of a letter that are shown.
pub const WIDEST: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Medium {
    Screen,
    Projector,
    Paper,
}

/// What a sheet is laid out for.
#[derive(Clone, Copy)]
pub struct SheetNeeds {
    pub medium: Medium,
    pub size: Size,
    pub kinds: &'static [GridKind],
    pub has_plot: bool,
    pub frame: Extent,
    pub window: Extent,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Metrics {
    /// The margin for explanations. Without one, each title stands in the gap above its grid.
    pub gutter: f64,
    pub label: f64,
    pub cell: f64,
    pub row: f64,
    pub gap: f64,
    pub font: f64,
}

impl Metrics {
    fn new(needs: &SheetNeeds) -> Self {
        let SheetNeeds {
            size,
            frame,
            window,
            ..
        } = *needs;
        let fit = |beside: f64, cuts: f64| ((frame.width - beside - SCROLL_BAR) / cuts).floor();
        let all_cuts = (size.length + 1) as f64;
        let (gutter, label, cell, row, gap) = match needs.medium {
            Medium::Screen if frame.width >= WIDE => {
                let row = ((window.height - CHROME) / 21.6).floor().clamp(24.0, 34.0);
                (
                    184.0,
                    62.0,
                    fit(246.0, CUTS).clamp(26.0, 40.0),
                    row,
                    0.4 * row,
                )
            }
            Medium::Screen if frame.width > PHONE => {
                (0.0, 58.0, fit(58.0, CUTS).clamp(24.0, 36.0), 25.0, 24.0)
            }
            Medium::Screen => (0.0, 42.0, 20.0, 23.0, 24.0),
            Medium::Projector => {
                let grids = needs
                    .kinds
                    .iter()
                    .map(|&kind| rows(kind, size).max(3) as f64 + 0.8);
                let height = if needs.kinds.len() > 1 {
                    frame.height
                } else {
                    window.height / 2.0
                };
                let row = (height - SCROLL_BAR) / (HEAD + grids.sum::<f64>());
                let row = row
                    .clamp(window.height / 28.0, window.height / 15.0)
                    .floor();
                let label = (2.4 * row).round();
                (
                    0.0,
                    label,
                    fit(label, all_cuts).clamp((0.7 * row).round(), 2.0 * row),
                    row,
                    0.8 * row,
                )
            }
            Medium::Paper => (0.0, 54.0, fit(54.0, all_cuts).clamp(14.0, 32.0), 21.0, 22.0),
        };
        let font = (0.66 * row).min(0.75 * cell).round();
        let cell = cell.max((font * (0.62 * size.digits as f64 + 0.3)).round());
        // Wide letters need room in the strip and in the labels.
        let widest = size.widest.clamp(1, WIDEST) as f64;
        let cell = if widest > 1.0 {
            cell.max((font * (0.71 * widest + 0.45)).round())
        } else {
            cell
        };
        let label = label + (0.47 * font * (widest - 1.0)).round();
        Self {
            gutter,
            label,
            cell,
            row,
            gap: gap.round(),
            font,
        }
    }

    /// Where the columns start.
    pub fn margin(self) -> f64 {
        self.gutter + self.label
    }

    pub fn head(self) -> f64 {
        (HEAD * self.row).round()
    }
}

fn rows(kind: GridKind, size: Size) -> usize {
    if kind == GridKind::Vectors {
        3
    } else {
        size.letters
    }
}

/// One grid's place in the sheet.
#[derive(Clone, Copy, PartialEq)]
pub struct GridPlacement {
    pub kind: GridKind,
    pub rows: usize,
    /// The rows of the grids above it.
    pub rows_before: usize,
    pub top: f64,
    pub height: f64,
}

#[derive(Clone, PartialEq)]
pub struct Geometry {
    pub metrics: Metrics,
    pub x: Axis,
    pub bands: Vec<GridPlacement>,
    /// The top of the plot, if there is one. It reaches to the bottom.
    pub plot: Option<f64>,
    pub height: f64,
    /// The height that is in sight.
    pub room: f64,
}

impl Geometry {
    pub fn new(needs: &SheetNeeds) -> Self {
        let metrics = Metrics::new(needs);
        let is_paper = needs.medium == Medium::Paper;
        let keeps_room = metrics.gutter > 0.0;
        let (mut bands, mut bottom, mut rows_before) = (Vec::new(), metrics.head(), 0);
        for &kind in needs.kinds {
            let rows = rows(kind, needs.size).min(if is_paper { PAPER_ROWS } else { usize::MAX });
            let slots = if keeps_room && kind != GridKind::Vectors {
                rows.max(LETTERS)
            } else {
                rows
            };
            let (top, height) = (bottom + metrics.gap, slots as f64 * metrics.row);
            bands.push(GridPlacement {
                kind,
                rows,
                rows_before,
                top,
                height,
            });
            (bottom, rows_before) = (top + height, rows_before + rows);
        }
        let plot = needs.has_plot.then_some(bottom + metrics.gap);
        let height = plot.map_or(bottom, |top| top + (PLOT * metrics.row).round());
        let width = (needs.frame.width - metrics.margin() - SCROLL_BAR).max(metrics.cell);
        Self {
            x: Axis {
                count: needs.size.length + 1,
                cell: metrics.cell,
                room: width,
            },
            room: if is_paper { height } else { needs.frame.height },
            metrics,
            bands,
            plot,
            height,
        }
    }

    pub fn band(&self, kind: GridKind) -> Option<&GridPlacement> {
        self.bands.iter().find(|band| band.kind == kind)
    }

    /// The rows of a grid to draw when the sheet is scrolled down by `offset`. Never none.
    pub fn rows(&self, band: &GridPlacement, offset: f64) -> Range<usize> {
        if band.rows <= FEW_ROWS {
            return 0..band.rows;
        }
        let row_at = |y: f64| ((y - band.top) / self.metrics.row) as usize;
        let first = row_at(offset).min(band.rows - 1);
        first..(row_at(offset + self.room) + 2).clamp(first + 1, band.rows)
    }

    /// The offset nearest to `offset` at which a row is in sight below the strip.
    pub fn reveal(&self, offset: f64, band: &GridPlacement, row: usize) -> f64 {
        let top = band.top + row as f64 * self.metrics.row;
        let lowest = top + self.metrics.row + SCROLL_BAR - self.room;
        self.clamp(
            offset
                .max(lowest)
                .min(top - self.metrics.head() - self.metrics.gap),
        )
    }

    pub fn clamp(&self, offset: f64) -> f64 {
        offset.min(self.height + SCROLL_BAR - self.room).max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn laptop(length: usize, letters: usize) -> Geometry {
        Geometry::new(&SheetNeeds {
            medium: Medium::Screen,
            size: Size {
                length,
                letters,
                digits: 2,
                widest: 1,
            },
            kinds: GridKind::shown(None, false),
            has_plot: true,
            frame: Extent {
                width: 930.0,
                height: 610.0,
            },
            window: Extent {
                width: 1366.0,
                height: 768.0,
            },
        })
    }

    #[test]
    fn nothing_moves_up_to_twenty_letters_on_four_and_all_of_it_fits() {
        let (small, large) = (laptop(1, 1), laptop(20, 4));
        let tops = |sheet: &Geometry| sheet.bands.iter().map(|band| band.top).collect::<Vec<_>>();
        assert_eq!((tops(&small), small.x.cell), (tops(&large), large.x.cell));
        assert!(large.height <= large.room && large.x.extent() <= large.x.room);
    }

    #[test]
    fn any_row_of_a_large_alphabet_can_be_revealed_and_few_are_drawn() {
        let sheet = laptop(100_000, 65_536);
        for band in &sheet.bands[1..] {
            for row in [0, 1000, 65_535] {
                let drawn = sheet.rows(band, sheet.reveal(3e6, band, row));
                assert!(drawn.contains(&row) && drawn.len() < 30);
            }
        }
    }
}
