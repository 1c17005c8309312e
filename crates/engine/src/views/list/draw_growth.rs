//! Draws the plot of a family's h and ρ, for the page and for the exports.

use super::growth::FamilyGrowth;
use crate::figures::drawing::{Anchor, Area, Colour, Drawing, Fill, Point, Span, line};

/// In pixels: the picture, and the corners of the plot in it.
const SIZE: Point = [460.0, 270.0];
const TOP_LEFT: Point = [62.0, 26.0];
const BOTTOM_RIGHT: Point = [432.0, 226.0];
const TEXT: f64 = 13.0;
const MOST_TICKS: f64 = 5.0;
/// More dots than these would run together.
const MOST_DOTS: usize = 40;
/// Unless the user has chosen, the scale is logarithmic if h spans more powers of ten than this.
const WIDEST_LINEAR: f64 = 3.0;

/// How a family is plotted.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PlotAxes {
    pub is_against_length: bool,
    pub is_logarithmic: Option<bool>,
}

/// An axis for numbers that are given by their common logarithms. It starts at 0, or at a power of ten.
struct Axis {
    is_logarithmic: bool,
    ends: [f64; 2],
}

impl Axis {
    fn new(logarithms: impl Iterator<Item = f64> + Clone, is_logarithmic: bool) -> Self {
        let high = logarithms.clone().fold(0.0, f64::max);
        let low = logarithms.fold(high, f64::min).max(0.0).floor();
        Self {
            is_logarithmic,
            ends: [
                low,
                if is_logarithmic {
                    high.max(low + 1.0)
                } else {
                    high
                },
            ],
        }
    }

    /// As a fraction of the axis. On a logarithmic one, 0 is drawn at the start.
    fn place(&self, logarithm: f64) -> f64 {
        let [low, high] = self.ends;
        if self.is_logarithmic {
            (logarithm - low).max(0.0) / (high - low)
        } else {
            10f64.powf(logarithm - high)
        }
    }

    /// Round numbers, each with its place.
    fn ticks(&self) -> Vec<(f64, String)> {
        let [low, high] = self.ends;
        let label = |times: u32, power: f64| match power as u32 {
            _ if times == 0 => "0".into(),
            power @ ..4 => (times * 10u32.pow(power)).to_string(),
            power => format!("{times}e{power}"),
        };
        let all: Vec<(u32, f64)> = if self.is_logarithmic {
            let step = round_step(high - low);
            (0..=MOST_TICKS as u32)
                .map(|index| (1, low + step * f64::from(index)))
                .collect()
        } else {
            let power = (high - 1.0).floor().max(0.0);
            let step = round_step(10f64.powf(high - power)) as u32;
            let short = |times: u32| {
                if times > 0 && times.is_multiple_of(10) {
                    (times / 10, power + 1.0)
                } else {
                    (times, power)
                }
            };
            (0..=MOST_TICKS as u32)
                .map(|index| short(index * step))
                .collect()
        };
        let ticks = all.into_iter().map(|(times, power)| {
            (
                self.place(f64::from(times).log10() + power),
                label(times, power),
            )
        });
        ticks.filter(|tick| tick.0 <= 1.001).collect()
    }
}

/// The least of 1, 2, 5, 10, 20, … that makes few enough ticks.
fn round_step(span: f64) -> f64 {
    let steps = (0..).flat_map(|power| [1.0, 2.0, 5.0].map(|times| times * 10f64.powi(power)));
    steps
        .into_iter()
        .find(|step| span / step <= MOST_TICKS + 0.001)
        .unwrap_or(1.0)
}

impl FamilyGrowth {
    pub fn is_logarithmic(&self, axes: PlotAxes) -> bool {
        let [low, high] = Axis::new(self.points.iter().map(|point| point[2]), false).ends;
        axes.is_logarithmic.unwrap_or(high - low > WIDEST_LINEAR)
    }

    pub fn drawing(&self, axes: PlotAxes) -> Drawing {
        let (is_logarithmic, [first, last]) = (self.is_logarithmic(axes), self.range);
        let up = Axis::new(
            self.points.iter().flat_map(|point| [point[2], point[3]]),
            is_logarithmic,
        );
        let lengths = Axis::new(self.points.iter().map(|point| point[1]), is_logarithmic);
        let along = |index: f64| index / (last - first).max(1) as f64;
        let across = |point: &[f64; 4]| {
            if axes.is_against_length {
                lengths.place(point[1])
            } else {
                along(point[0])
            }
        };
        let ([left, top], [right, bottom]) = (TOP_LEFT, BOTTOM_RIGHT);
        let at = |x: f64, y: f64| [left + x * (right - left), bottom - y * (bottom - top)];

        let mut drawing = Drawing::new(SIZE);
        let step =
            round_step((last - first) as f64 * if last > 99_999 { MOST_TICKS } else { 1.0 }) as u64;
        let of_n = (first..=last)
            .filter(|n| n % step == 0)
            .map(|n| (along((n - first) as f64), n.to_string()));
        let ticks = if axes.is_against_length {
            lengths.ticks()
        } else {
            of_n.collect()
        };
        for (x, label) in ticks {
            drawing.curve(line(at(x, 0.0), at(x, -0.02)), Colour::Grey.pen());
            drawing.text(
                at(x, -0.07),
                vec![Span::prose(label)],
                Colour::Grey,
                Anchor::Middle,
                TEXT,
            );
        }
        for (y, label) in up.ticks() {
            drawing.curve(line(at(0.0, y), at(-0.01, y)), Colour::Grey.pen());
            drawing.text(
                at(-0.02, y),
                vec![Span::prose(label)],
                Colour::Grey,
                Anchor::End,
                TEXT,
            );
        }
        for end in [at(1.0, 0.0), at(0.0, 1.0)] {
            drawing.curve(line(at(0.0, 0.0), end), Colour::Grey.pen());
        }
        let name = if axes.is_against_length {
            Span::prose("length")
        } else {
            Span::Variable('n')
        };
        drawing.description = format!("h and ρ of {} against {}", self.pattern, name.text());
        drawing.text(
            at(0.5, -0.17),
            vec![name],
            Colour::Ink,
            Anchor::Middle,
            TEXT,
        );
        for (index, symbol, pen) in [
            (3, 'ρ', Colour::Rho.bold().dashed(true)),
            (2, 'h', Colour::H.bold()),
        ] {
            let places: Vec<Point> = self
                .points
                .iter()
                .map(|point| at(across(point), up.place(point[index])))
                .collect();
            let lines = places
                .windows(2)
                .flat_map(|pair| line(pair[0], pair[1]).into_iter().skip(1));
            if places.len() > 1 {
                drawing.curve([places[0]].into_iter().chain(lines).collect(), pen);
            }
            for &place in places.iter().filter(|_| places.len() <= MOST_DOTS) {
                drawing.frame(
                    Area::rounded(place, [3.0; 2]),
                    pen.dashed(false),
                    Fill::None,
                );
            }
            let key = left + 20.0 + 60.0 * (index - 2) as f64;
            drawing.curve(line([key, 10.0], [key + 24.0, 10.0]), pen);
            drawing.label([key + 34.0, 10.0], vec![Span::Variable(symbol)], pen.colour);
        }
        drawing
    }
}
