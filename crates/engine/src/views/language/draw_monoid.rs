//! Draws the J-classes of a monoid, from the identity's at the left, each as an egg-box diagram.

use super::monoid::{EggBox, MonoidElement};
use crate::figures::drawing::{
    Anchor, Area, Colour, Drawing, Fill, Point, Span, TEXT_SIZE, line, text_width,
};

/// In pixels: an element's height and the room around its name, and the gaps between classes and between depths.
const ELEMENT: f64 = 40.0;
const PADDING: f64 = 28.0;
const GAP: f64 = 12.0;
const ARROW: f64 = 42.0;
/// The size of a name's text, and the room for the key.
const NAME_SIZE: f64 = 24.0;
const KEY: Point = [480.0, 40.0];

fn name(element: &MonoidElement) -> Vec<Span> {
    vec![Span::word(&element.word)]
}

/// It marks an idempotent. The usual star would be read as Kleene's.
fn dot(drawing: &mut Drawing, centre: Point) {
    drawing.frame(
        Area::rounded(centre, [2.4; 2]),
        Colour::Ink.bold(),
        Fill::None,
    );
}

/// The width of a class's cells, and their height. All its cells have equally many elements.
fn cell_size(class: &EggBox) -> Point {
    let widths = class
        .iter()
        .flatten()
        .flatten()
        .map(|element| text_width(&name(element)));
    [
        widths.fold(0.0, f64::max) * NAME_SIZE / TEXT_SIZE + PADDING,
        ELEMENT * class[0][0].len() as f64,
    ]
}

fn class_size(class: &EggBox) -> Point {
    let [width, height] = cell_size(class);
    [width * class[0].len() as f64, height * class.len() as f64]
}

fn level_size(level: &[EggBox]) -> Point {
    let sizes = level.iter().map(class_size);
    sizes.fold([0.0, -GAP], |[width, height], size| {
        [width.max(size[0]), height + GAP + size[1]]
    })
}

fn square(centre: Point, size: Point) -> Area {
    Area {
        centre,
        size,
        radius: 0.0,
    }
}

fn draw_class(drawing: &mut Drawing, class: &EggBox, area: Area) {
    let ([left, top], [width, height]) = (area.corner(), cell_size(class));
    let mut names = Vec::new();
    for (row, cells) in class.iter().enumerate() {
        for (column, cell) in cells.iter().enumerate() {
            for (index, element) in cell.iter().enumerate() {
                let y = top + height * row as f64 + ELEMENT * (index as f64 + 0.5);
                let centre = [left + width * (column as f64 + 0.5), y];
                let fill = if element.is_accepted {
                    Fill::Highlight
                } else {
                    Fill::Paper
                };
                drawing.frame(square(centre, [width, ELEMENT]), Colour::Grey.pen(), fill);
                drawing.text(
                    centre,
                    name(element),
                    Colour::Ink,
                    Anchor::Middle,
                    NAME_SIZE,
                );
                if element.is_idempotent {
                    dot(drawing, [centre[0] + width / 2.0 - 8.0, y - 12.0]);
                }
                names.push(Span::word(&element.word).text());
            }
        }
    }
    if names.len() > 1 {
        drawing.frame(area, Colour::Alert.bold(), Fill::None);
    }
    drawing.description += &format!(" {}.", names.join(", "));
}

fn draw_key(drawing: &mut Drawing) {
    let ([width, height], prose) = (drawing.size, Span::prose);
    let (left, y) = ((width - KEY[0]) / 2.0, height - 12.0);
    drawing.frame(
        square([left + 12.0, y], [18.0, 14.0]),
        Colour::Grey.pen(),
        Fill::Highlight,
    );
    drawing.frame(
        square([left + 92.0, y], [18.0, 14.0]),
        Colour::Alert.bold(),
        Fill::Paper,
    );
    dot(drawing, [left + 345.0, y]);
    for (x, spans) in [
        (28.0, vec![prose("in "), Span::Variable('L')]),
        (
            108.0,
            vec![
                prose("a "),
                Span::Variable('J'),
                prose("-class of several elements"),
            ],
        ),
        (355.0, vec![prose("its own square")]),
    ] {
        drawing.text(
            [left + x, y],
            spans,
            Colour::Grey,
            Anchor::Start,
            TEXT_SIZE - 1.0,
        );
    }
}

/// `levels` has the classes of each depth.
pub fn draw(levels: &[Vec<EggBox>]) -> Drawing {
    let sizes: Vec<Point> = levels.iter().map(|level| level_size(level)).collect();
    let width = sizes.iter().map(|size| size[0] + ARROW).sum::<f64>() - ARROW;
    let height = sizes.iter().map(|size| size[1]).fold(0.0, f64::max) + 4.0;
    let mut drawing = Drawing::new([KEY[0].max(width + 4.0), height + KEY[1]]);
    drawing.description = "The J-classes, from the identity’s on:".into();
    let (mut left, middle) = ((drawing.size[0] - width) / 2.0, height / 2.0);
    for (depth, (level, [width, height])) in levels.iter().zip(sizes).enumerate() {
        if depth > 0 {
            drawing.arrow(
                line([left - ARROW + 6.0, middle], [left - 6.0, middle]),
                Colour::Grey.pen(),
            );
        }
        let mut top = middle - height / 2.0;
        for class in level {
            let size = class_size(class);
            draw_class(
                &mut drawing,
                class,
                square([left + width / 2.0, top + size[1] / 2.0], size),
            );
            top += size[1] + GAP;
        }
        left += width + ARROW;
    }
    draw_key(&mut drawing);
    drawing
}
