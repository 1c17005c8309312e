//! Draws a word's arches over its letters and its r-vector.

use piecewise_core::internal;
use piecewise_core::theory::r_vector;
use serde::{Deserialize, Serialize};

use crate::figures::drawing::{Anchor, Area, Colour, Drawing, Fill, Span, Target, text_width};
use crate::query::excerpt::{abridged, name};
use crate::query::{Failure, Job, Query};
use piecewise_input::display::clip;

/// The letters are drawn a page at a time, so that none moves under the pointer.
const PAGE: usize = 24;
/// In pixels: the least width of a letter's column, and the heights of the arches' feet and of the two rows.
const COLUMN: f64 = 28.0;
const FOOT_Y: f64 = 20.0;
const LETTERS_Y: f64 = 34.0;
const NUMBERS_Y: f64 = 61.0;

/// Asks for the arches of the one input, with the letters around the last that a walk has read.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ArchesQuery {
    pub k: u32,
    pub read: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Arches {
    pub count: usize,
    /// A shortest word that is no subword, abridged.
    pub absent: String,
    /// The index of the first letter that is drawn. Each letter is a target.
    pub first: usize,
    pub drawing: Drawing,
}

impl Query for ArchesQuery {
    type Answer = Arches;

    fn answer(&self, job: &mut Job) -> Result<Arches, Failure> {
        let word = job.written()?;
        let (alphabet, letters) = (&word.alphabet, &word.letters[..]);
        let internal::Arches { ends, absent } = internal::Arches::new(letters, alphabet.len());
        let read = self.read.min(letters.len());
        let first = read.saturating_sub(1) / PAGE * PAGE;
        let last = letters.len().min(first + PAGE);
        let r = r_vector(&letters[..last]);

        let spans = |index: usize| {
            [
                Span::word(&clip(&name(alphabet, letters[index]), 4)),
                Span::prose(r[index]),
            ]
        };
        let widest = (first..last)
            .flat_map(spans)
            .map(|span| text_width(&[span]))
            .fold(0.0, f64::max);
        let column = COLUMN.max(widest + 12.0);
        let left = if first > 0 { 2.0 } else { 1.0 } * COLUMN;
        let x = |cut: usize| left + column * (cut.clamp(first, last) - first) as f64;
        let mut drawing = Drawing::new([x(last) + COLUMN, NUMBERS_Y + 14.0]);
        drawing.label([10.0, LETTERS_Y], vec![Span::Variable('u')], Colour::Ink);
        drawing.label([10.0, NUMBERS_Y], vec![Span::Variable('r')], Colour::Ink);
        for (is_cut_off, at) in [
            (first > 0, left - 14.0),
            (last < letters.len(), x(last) + 14.0),
        ] {
            if is_cut_off {
                drawing.label([at, LETTERS_Y], vec![Span::prose('…')], Colour::Grey);
            }
        }
        for (index, &r) in (first..).zip(&r[first..]) {
            let (middle, [letter, value]) = (x(index) + column / 2.0, spans(index));
            let label = format!("Position {}: {}, with r = {r}", index + 1, letter.text());
            let (ink, is_loop) = (
                if index < read {
                    Colour::Ink
                } else {
                    Colour::Grey
                },
                r >= self.k,
            );
            let ends_an_arch = ends.binary_search(&(index + 1)).is_ok();
            drawing.text(
                [middle, LETTERS_Y],
                vec![letter],
                if ends_an_arch { Colour::H } else { ink },
                Anchor::Middle,
                21.0,
            );
            if is_loop {
                drawing.frame(
                    Area::rounded([middle, NUMBERS_Y], [column - 7.0, 21.0]),
                    Colour::Rho.pen(),
                    Fill::Tint,
                );
            }
            drawing.label(
                [middle, NUMBERS_Y],
                vec![value],
                if is_loop { Colour::Rho } else { ink },
            );
            let area = Area {
                centre: [middle, (LETTERS_Y + NUMBERS_Y) / 2.0],
                size: [column, 52.0],
                radius: 5.0,
            };
            drawing.targets.push(Target { area, label });
        }
        let spanned = [0].into_iter().chain(ends.iter().copied()).zip(&ends);
        for (start, &end) in spanned.filter(|&(start, &end)| end > first && start < last) {
            // An arch that goes on beyond the page stays up at that side.
            let foot = |is_here: bool| if is_here { FOOT_Y } else { 3.0 };
            let (from, to) = (x(start) + 3.0, x(end) - 3.0);
            let points = vec![
                [from, foot(start >= first)],
                [from + 4.0, -2.0],
                [to - 4.0, -2.0],
                [to, foot(end <= last)],
            ];
            drawing.curve(points, Colour::H.bold());
        }
        let absent = abridged(alphabet, &absent);
        let listed: Vec<String> = r[first..].iter().map(u32::to_string).collect();
        drawing.description = format!(
            "From position {}, the r-vector is {}. Arches: {}. The word lacks {absent}.",
            first + 1,
            listed.join(" "),
            ends.len()
        );
        Ok(Arches {
            count: ends.len(),
            absent,
            first,
            drawing,
        })
    }
}
