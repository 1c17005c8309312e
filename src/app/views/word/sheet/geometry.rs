//! The sizes of the sheet's parts, in pixels, and where each grid stands in it.
//!
//! [`Geometry::new`] computes them from the word's size, the window and the medium. It reads nothing from
//! the page, so it is tested without a browser.

use std::ops::Range;

use piecewise_engine::views::word::values::Size;

use super::axis::Axis;
use crate::app::browser::size::Extent;
use piecewise_engine::views::word::grid::{GridKind, VECTOR_ROWS};

pub const SCROLL_BAR: f64 = 12.0;
/// The narrowest sheet with its explanations in a margin, and the widest that is a phone's.
const NARROWEST_WITH_MARGIN: f64 = 780.0;
const WIDEST_PHONE: f64 = 500.0;
/// On a wide screen the sheet fits this many cuts and letters, and keeps room for them, so that
/// nothing moves while such a word is typed.
const RESERVED_CUTS: f64 = 21.5;
pub const RESERVED_LETTERS: usize = 4;
/// A phone fits this many cuts, which the paper’s example has.
const PHONE_CUTS: f64 = 16.0;
/// The height of the window that is not the sheet's.
const HEIGHT_AROUND_SHEET: f64 = 182.0;
/// The heights of the strip and of the plot, in rows.
const STRIP_ROWS: f64 = 2.1;
const PLOT_ROWS: f64 = 2.5;
/// On a projector, the widths of the labels and of the narrowest cell, in the heights of a row.
const LABEL_ROWS: f64 = 2.4;
const NARROWEST_CELL: f64 = 0.7;
/// The width of a printed sheet, and the most rows of a table on it.
pub const PAPER_WIDTH: f64 = 670.0;
const PAPER_ROWS: usize = 26;
/// Tables with up to this many rows are drawn whole.
const FEW_ROWS: usize = 9;
/// The most characters of a letter that are shown.
pub const WIDEST_LETTER: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Medium {
    Screen,
    Projector,
    /// The sheet is a figure without titles, which fills its frame.
    Slide,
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

/// Sizes in pixels. The style sheet gets the same numbers from `Viewport::style`, so a cell's place can be
/// computed without measuring the page.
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

/// The [`Metrics`] that a medium starts from, before long numbers and wide letters widen them.
struct BaseSizes {
    gutter: f64,
    label: f64,
    cell: f64,
    row: f64,
    gap: f64,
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
        let BaseSizes {
            gutter,
            label,
            cell,
            row,
            gap,
        } = match needs.medium {
            Medium::Screen if frame.width >= NARROWEST_WITH_MARGIN => {
                let row = ((window.height - HEIGHT_AROUND_SHEET) / 21.6)
                    .floor()
                    .clamp(24.0, 34.0);
                BaseSizes {
                    gutter: 184.0,
                    label: 62.0,
                    cell: fit(184.0 + 62.0, RESERVED_CUTS).clamp(26.0, 40.0),
                    row,
                    gap: 0.4 * row,
                }
            }
            Medium::Screen if frame.width > WIDEST_PHONE => BaseSizes {
                gutter: 0.0,
                label: 58.0,
                cell: fit(58.0, RESERVED_CUTS).clamp(24.0, 36.0),
                row: 25.0,
                gap: 24.0,
            },
            Medium::Screen => BaseSizes {
                gutter: 0.0,
                label: 42.0,
                cell: fit(42.0, PHONE_CUTS).clamp(17.0, 20.0),
                row: 23.0,
                gap: 24.0,
            },
            Medium::Projector | Medium::Slide => {
                let gap = if needs.medium == Medium::Slide {
                    0.3
                } else {
                    0.8
                };
                let grids = needs
                    .kinds
                    .iter()
                    .map(|&kind| rows(kind, size).max(3) as f64 + gap);
                let in_height = (frame.height - SCROLL_BAR) / (STRIP_ROWS + grids.sum::<f64>());
                let in_width =
                    (frame.width - SCROLL_BAR) / (LABEL_ROWS + NARROWEST_CELL * all_cuts + 0.5);
                // On a tall screen it is the width that says how large the type can be.
                let height = window.height.min(0.75 * window.width);
                let (least, most) = match needs.medium {
                    Medium::Slide => (frame.width / 48.0, frame.width / 15.0),
                    _ => (height / 28.0, height / 15.0),
                };
                let row = in_height.min(in_width).clamp(least, most).floor().max(1.0);
                let label = (LABEL_ROWS * row).round();
                BaseSizes {
                    gutter: 0.0,
                    label,
                    cell: fit(label, all_cuts)
                        .clamp((NARROWEST_CELL * row).floor().max(1.0), 2.0 * row),
                    row,
                    gap: gap * row,
                }
            }
            Medium::Paper => BaseSizes {
                gutter: 0.0,
                label: 54.0,
                cell: fit(54.0, all_cuts).clamp(14.0, 32.0),
                row: 21.0,
                gap: 22.0,
            },
        };
        let font = (0.66 * row).min(0.75 * cell).round();
        let cell = cell.max((font * (0.62 * size.digits as f64 + 0.3)).round());
        // Wide letters need room in the strip and in the labels.
        let widest = size.widest.clamp(1, WIDEST_LETTER) as f64;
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
        (STRIP_ROWS * self.row).round()
    }
}

fn rows(kind: GridKind, size: Size) -> usize {
    if kind == GridKind::Vectors {
        VECTOR_ROWS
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
    pub placements: Vec<GridPlacement>,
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
        let (mut placements, mut bottom, mut rows_before) = (Vec::new(), metrics.head(), 0);
        for &kind in needs.kinds {
            let rows = rows(kind, needs.size).min(if is_paper { PAPER_ROWS } else { usize::MAX });
            let slots = if keeps_room && kind != GridKind::Vectors {
                rows.max(RESERVED_LETTERS)
            } else {
                rows
            };
            let (top, height) = (bottom + metrics.gap, slots as f64 * metrics.row);
            placements.push(GridPlacement {
                kind,
                rows,
                rows_before,
                top,
                height,
            });
            (bottom, rows_before) = (top + height, rows_before + rows);
        }
        let plot = needs.has_plot.then_some(bottom + metrics.gap);
        let height = plot.map_or(bottom, |top| top + (PLOT_ROWS * metrics.row).round());
        let width = (needs.frame.width - metrics.margin() - SCROLL_BAR).max(metrics.cell);
        Self {
            x: Axis {
                count: needs.size.length + 1,
                cell: metrics.cell,
                room: width,
            },
            room: if is_paper { height } else { needs.frame.height },
            metrics,
            placements,
            plot,
            height,
        }
    }

    pub fn placement(&self, kind: GridKind) -> Option<&GridPlacement> {
        self.placements
            .iter()
            .find(|placement| placement.kind == kind)
    }

    /// The rows of a grid to draw when the sheet is scrolled down by `offset`. Never none.
    pub fn rows(&self, placement: &GridPlacement, offset: f64) -> Range<usize> {
        if placement.rows <= FEW_ROWS {
            return 0..placement.rows;
        }
        let row_at = |y: f64| ((y - placement.top) / self.metrics.row) as usize;
        let first = row_at(offset).min(placement.rows - 1);
        first..(row_at(offset + self.room) + 2).clamp(first + 1, placement.rows)
    }

    /// The offset nearest to `offset` at which a row is in sight below the strip.
    pub fn reveal(&self, offset: f64, placement: &GridPlacement, row: usize) -> f64 {
        let top = placement.top + row as f64 * self.metrics.row;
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
            kinds: GridKind::shown(None, false, false),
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
        let tops = |sheet: &Geometry| {
            sheet
                .placements
                .iter()
                .map(|placement| placement.top)
                .collect::<Vec<_>>()
        };
        assert_eq!((tops(&small), small.x.cell), (tops(&large), large.x.cell));
        assert!(large.height <= large.room && large.x.extent() <= large.x.room);
    }

    #[test]
    fn any_row_of_a_large_alphabet_can_be_revealed_and_few_are_drawn() {
        let sheet = laptop(100_000, 65_536);
        for placement in sheet
            .placements
            .iter()
            .filter(|placement| placement.kind != GridKind::Vectors)
        {
            for row in [0, 1000, 65_535] {
                let drawn = sheet.rows(placement, sheet.reveal(3e6, placement, row));
                assert!(drawn.contains(&row) && drawn.len() < 30);
            }
        }
    }
}
