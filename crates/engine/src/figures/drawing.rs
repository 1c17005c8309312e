//! A picture as plain data: frames, curves and texts, in pixels from the top left.
//!
//! A query builds a [`Drawing`], and the page's `Figure` and the writers in `export::picture` all draw that one value,
//! so an export is what was on the screen.

use std::fmt;

use serde::{Deserialize, Serialize};

use piecewise_input::display::{visible, width};

pub type Point = [f64; 2];

/// The size of ordinary text, and the width of a character of a word at that size.
pub const TEXT_SIZE: f64 = 16.0;
pub const CHARACTER: f64 = 8.5;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub size: Point,
    /// What the picture says, for those who cannot see it.
    pub description: String,
    /// Later shapes lie over earlier ones.
    pub shapes: Vec<Shape>,
    /// Later targets lie over earlier ones too. The arrow keys go through them in order.
    pub targets: Vec<Target>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    Frame {
        area: Area,
        pen: Pen,
        fill: Fill,
    },
    /// A point, and then three for each cubic Bézier curve.
    Curve {
        points: Vec<Point>,
        pen: Pen,
        has_head: bool,
    },
    /// `at` is half way up the line.
    Text {
        at: Point,
        spans: Vec<Span>,
        colour: Colour,
        anchor: Anchor,
        size: f64,
    },
}

/// A rectangle with round corners.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub centre: Point,
    pub size: Point,
    pub radius: f64,
}

/// An area that the user can pick.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub area: Area,
    pub label: String,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Pen {
    pub colour: Colour,
    pub is_bold: bool,
    pub is_dashed: bool,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Colour {
    Ink,
    Grey,
    H,
    Rho,
    Alert,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Fill {
    None,
    /// The background's colour, which hides what is below.
    Paper,
    /// A pale shade of the pen's colour.
    Tint,
    /// Yellow, as from a marker.
    Highlight,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// A run of text. Only `Letters` may hold the user's text.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Span {
    Letters(String),
    Prose(String),
    /// A symbol in italics, such as u or ρ.
    Variable(char),
    /// Only at the end of a text, since the line stays lowered after it.
    Subscript(String),
}

impl Colour {
    pub fn pen(self) -> Pen {
        Pen {
            colour: self,
            is_bold: false,
            is_dashed: false,
        }
    }

    pub fn bold(self) -> Pen {
        Pen {
            is_bold: true,
            ..self.pen()
        }
    }
}

impl Pen {
    pub fn dashed(self, is_dashed: bool) -> Self {
        Self { is_dashed, ..self }
    }
}

impl Area {
    /// With ends as round as they can be: a circle, if it is square.
    pub fn rounded(centre: Point, size: Point) -> Self {
        let radius = size[0].min(size[1]) / 2.0;
        Self {
            centre,
            size,
            radius,
        }
    }

    pub fn corner(&self) -> Point {
        [0, 1].map(|axis| self.centre[axis] - self.size[axis] / 2.0)
    }
}

impl Span {
    /// Some letters, or ε if there are none.
    pub fn word(letters: &str) -> Self {
        match letters {
            "" => Self::Variable('ε'),
            _ => Self::Letters(visible(letters)),
        }
    }

    pub fn prose(text: impl ToString) -> Self {
        Self::Prose(text.to_string())
    }

    pub fn text(&self) -> String {
        match self {
            Self::Letters(text) | Self::Prose(text) | Self::Subscript(text) => text.clone(),
            Self::Variable(symbol) => symbol.to_string(),
        }
    }
}

/// About how wide some text is at the ordinary size. East Asian letters and emoji count twice.
pub fn text_width(spans: &[Span]) -> f64 {
    let columns = |text: String| width(&text) + text.chars().filter(|&c| c >= '\u{2e80}').count();
    CHARACTER * spans.iter().map(Span::text).map(columns).sum::<usize>() as f64
}

impl Drawing {
    /// An empty drawing.
    pub fn new(size: Point) -> Self {
        Self {
            size,
            ..Self::default()
        }
    }

    pub fn frame(&mut self, area: Area, pen: Pen, fill: Fill) {
        self.shapes.push(Shape::Frame { area, pen, fill });
    }

    pub fn curve(&mut self, points: Vec<Point>, pen: Pen) {
        self.shapes.push(Shape::Curve {
            points,
            pen,
            has_head: false,
        });
    }

    pub fn arrow(&mut self, points: Vec<Point>, pen: Pen) {
        self.shapes.push(Shape::Curve {
            points,
            pen,
            has_head: true,
        });
    }

    /// Centred text of the ordinary size.
    pub fn label(&mut self, at: Point, spans: Vec<Span>, colour: Colour) {
        self.text(at, spans, colour, Anchor::Middle, TEXT_SIZE);
    }

    pub fn text(&mut self, at: Point, spans: Vec<Span>, colour: Colour, anchor: Anchor, size: f64) {
        self.shapes.push(Shape::Text {
            at,
            spans,
            colour,
            anchor,
            size,
        });
    }
}

pub fn between(from: Point, to: Point, part: f64) -> Point {
    [0, 1].map(|axis| from[axis] + part * (to[axis] - from[axis]))
}

/// The points of a straight line.
pub fn line(from: Point, to: Point) -> Vec<Point> {
    vec![from, between(from, to, 0.3), between(from, to, 0.7), to]
}

/// A length to a tenth of a pixel. Formatting a float costs many times as much as two integers, and a picture has
/// thousands.
pub struct Tenths(pub f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        write!(
            f,
            "{}{}.{}",
            if tenths < 0 { "-" } else { "" },
            tenths.unsigned_abs() / 10,
            tenths.unsigned_abs() % 10
        )
    }
}

/// A curve as an SVG path.
pub fn svg_path(points: &[Point]) -> String {
    let points: Vec<String> = points
        .iter()
        .map(|&[x, y]| format!("{} {}", Tenths(x), Tenths(y)))
        .collect();
    format!("M{}C{}", points[0], points[1..].join(" "))
}

/// The head at the end of a curve, as an SVG path.
pub fn svg_head(points: &[Point]) -> String {
    let (tip @ [x, y], before) = (points[points.len() - 1], points[points.len() - 2]);
    let base = between(
        tip,
        before,
        7.0 / (before[0] - x).hypot(before[1] - y).max(0.01),
    );
    let [dx, dy] = [(base[1] - y) * 0.4, (x - base[0]) * 0.4];
    let ([left, right], [top, bottom]) =
        ([base[0] + dx, base[0] - dx], [base[1] + dy, base[1] - dy]);
    let [x, y, left, top, right, bottom] = [x, y, left, top, right, bottom].map(Tenths);
    format!("M{x} {y}L{left} {top} {right} {bottom}Z")
}
