//! Lays out a [`Drawing`] as lines of cells, from the top down. Text cannot be measured here, so callers estimate a
//! cell's width from its characters. Lengths are in pixels, from the margin.

use super::drawing::{Anchor, Area, Colour, Drawing, Fill, Point, Span, line};

const MARGIN: f64 = 20.0;
pub const LINE_HEIGHT: usize = 32;
/// The width at which a long figure wraps.
pub const WRAP_WIDTH: usize = 1100;
pub const FONT_SIZE: f64 = 19.0;

#[derive(Default)]
pub struct CellLayout {
    drawing: Drawing,
    width: usize,
    /// The top of the current line.
    pub y: usize,
}

fn point(x: usize, y: usize) -> Point {
    [x, y].map(|length| MARGIN + length as f64)
}

impl CellLayout {
    /// Text of any colour and size, whose middle is `y` below the top of the line.
    pub fn styled(
        &mut self,
        [x, y]: [usize; 2],
        anchor: Anchor,
        colour: Colour,
        size: f64,
        spans: Vec<Span>,
    ) {
        self.drawing
            .text(point(x, self.y + y), spans, colour, anchor, size);
    }

    pub fn text(&mut self, x: usize, anchor: Anchor, spans: Vec<Span>) {
        self.styled([x, LINE_HEIGHT / 2], anchor, Colour::Ink, FONT_SIZE, spans);
    }

    pub fn rule(&mut self, from: [usize; 2], to: [usize; 2]) {
        let [from, to] = [from, to].map(|[x, y]| point(x, y));
        self.drawing.curve(line(from, to), Colour::Grey.pen());
    }

    /// Outlines a cell. Any colour but grey marks it, in a way that also shows in black and white.
    pub fn frame(&mut self, x: usize, width: usize, colour: Colour) {
        let area = Area {
            centre: point(x + width / 2, self.y + LINE_HEIGHT / 2),
            size: [width, LINE_HEIGHT].map(|side| side as f64 - 5.0),
            radius: 4.0,
        };
        match colour {
            Colour::Grey => self.drawing.frame(area, colour.pen(), Fill::None),
            _ => self.drawing.frame(area, colour.bold(), Fill::Tint),
        }
        self.width = self.width.max(x + width);
    }

    /// Centred text, which is outlined if there is a colour.
    pub fn cell(&mut self, x: usize, width: usize, colour: Option<Colour>, spans: Vec<Span>) {
        if let Some(colour) = colour {
            self.frame(x, width, colour);
        }
        self.text(x + width / 2, Anchor::Middle, spans);
        self.width = self.width.max(x + width);
    }

    /// Has `draw` put each item at its x, one after another from `indent`, over as many lines as their widths take.
    pub fn wrap<T>(
        &mut self,
        indent: usize,
        items: impl IntoIterator<Item = (usize, T)>,
        draw: impl Fn(&mut Self, usize, usize, T),
    ) {
        let mut x = indent;
        for (width, item) in items {
            if x > indent && x + width > WRAP_WIDTH {
                (x, self.y) = (indent + LINE_HEIGHT, self.y + LINE_HEIGHT);
            }
            draw(self, x, width, item);
            x += width;
        }
        self.y += LINE_HEIGHT + 8;
    }

    /// Ends the figure with a line that gives h and ρ.
    pub fn finish(mut self, description: &str, [h, rho]: [String; 2]) -> Drawing {
        let value = |(symbol, value): (char, String)| {
            let rest = Span::prose(format!(") = {value}"));
            (
                90 + 10 * value.len(),
                vec![
                    Span::Variable(symbol),
                    Span::prose('('),
                    Span::Variable('u'),
                    rest,
                ],
            )
        };
        self.wrap(
            0,
            [('h', h), ('ρ', rho)].map(value),
            |layout, x, width, spans| layout.cell(x, width, None, spans),
        );
        self.drawing.size = point(self.width, self.y).map(|side| side + MARGIN);
        self.drawing.description = description.into();
        self.drawing
    }
}
