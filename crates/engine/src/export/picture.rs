//! Any [`Drawing`] as SVG or TikZ, in the page's light colours.

use crate::query::excerpt::joined;
use piecewise_input::display::{clip, visible};
use unicode_segmentation::UnicodeSegmentation;

use super::{ExportFormat, latex};
use crate::figures::drawing::{
    Anchor, Colour, Drawing, Fill, Pen, Point, Shape, Span, TEXT_SIZE, svg_head, svg_path,
    text_width,
};

/// The room under the title of a default Beamer frame, in points, and the points for a pixel where that is enough.
const ROOM: Point = [300.0, 200.0];
const SCALE: f64 = 0.7;
/// The characters of a text in a caption, and the height of a line there in pixels.
const LONGEST_IN_CAPTION: usize = 44;
const CAPTION_LINE: f64 = 22.0;
const FONTS: &str = "'STIX Two Text', 'Times New Roman', serif";
const HIGHLIGHT: [u8; 3] = [0xfb, 0xe9, 0xa2];

/// TikZ for the two LaTeX formats, and SVG for any other.
pub fn write(drawing: &Drawing, format: ExportFormat) -> String {
    match format {
        ExportFormat::LatexSnippet => tikz(drawing),
        ExportFormat::Latex => latex::document(&format!("\\noindent\n{}", tikz(drawing))).replacen(
            "\n",
            "\n\\usepackage{tikz}\n",
            1,
        ),
        _ => svg(drawing),
    }
}

/// The drawing over a line for each text that it is about, and for k, since it will be seen without their fields.
pub fn captioned(drawing: &Drawing, texts: &[(char, &str)], k: Option<u32>) -> Drawing {
    let order = k.map(|k| k.to_string());
    let lines = texts
        .iter()
        .copied()
        .chain(order.as_deref().map(|k| ('k', k)))
        .map(|(name, text)| {
            let mut spans = vec![Span::Variable(name), Span::prose(" = ")];
            for c in clip(text, LONGEST_IN_CAPTION).graphemes(true) {
                match (spans.last_mut(), c) {
                    _ if c.trim().is_empty() => spans.push(Span::prose(' ')),
                    // These are the page's own signs, which LaTeX knows by name.
                    _ if name == 'k' || "↑↓∩∪¬∅Σε…".contains(c) => {
                        spans.push(Span::prose(c))
                    }
                    (Some(Span::Letters(letters)), _) => *letters += &visible(c),
                    _ => spans.push(Span::word(c)),
                }
            }
            spans.extend(text.is_empty().then(|| Span::word("")));
            spans
        });
    let mut drawing = drawing.clone();
    for spans in lines {
        let [width, top] = drawing.size;
        drawing.size = [width.max(text_width(&spans) + 8.0), top + CAPTION_LINE];
        drawing.text(
            [4.0, top + CAPTION_LINE / 2.0],
            spans,
            Colour::Ink,
            Anchor::Start,
            TEXT_SIZE,
        );
    }
    drawing
}

fn rgb(colour: Colour) -> [u8; 3] {
    match colour {
        Colour::Ink => [0, 0, 0],
        Colour::Grey => [0x66; 3],
        Colour::H => [0x1d, 0x52, 0xad],
        Colour::Rho => [0xa8, 0x3c, 0x0c],
        Colour::Alert => [0x9c, 0x1c, 0x3c],
    }
}

fn fill_rgb(fill: Fill, pen: Pen) -> Option<[u8; 3]> {
    match fill {
        Fill::None => None,
        Fill::Paper => Some([0xff; 3]),
        Fill::Tint => Some(rgb(pen.colour).map(|part| 0xff - (0xff - part) / 8)),
        Fill::Highlight => Some(HIGHLIGHT),
    }
}

fn escape(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn svg(drawing: &Drawing) -> String {
    let hex = |[r, g, b]: [u8; 3]| format!("#{r:02x}{g:02x}{b:02x}");
    let stroke = |pen: Pen| {
        format!(
            r#"stroke="{}" stroke-width="{}"{}"#,
            hex(rgb(pen.colour)),
            if pen.is_bold { 2.4 } else { 1.0 },
            if pen.is_dashed {
                r#" stroke-dasharray="5 3""#
            } else {
                ""
            }
        )
    };
    let span = |span: &Span| {
        let style = match span {
            // The override keeps a right-to-left letter from carrying its neighbours along.
            Span::Letters(_) => {
                r#" font-family="Menlo, Consolas, monospace" font-size="88%" unicode-bidi="bidi-override""#
            }
            Span::Prose(_) => "",
            Span::Variable(_) => r#" font-style="italic""#,
            Span::Subscript(_) => r#" font-size="72%" baseline-shift="sub""#,
        };
        let text = match span {
            Span::Prose(text) => joined(text.split(' ').map(escape), "\u{a0}"),
            _ => escape(&span.text()),
        };
        format!("<tspan{style}>{text}</tspan>")
    };
    let shape = |shape: &Shape| match *shape {
        Shape::Frame { area, pen, fill } => {
            let ([x, y], [width, height]) = (area.corner(), area.size);
            let fill = fill_rgb(fill, pen).map_or("none".into(), hex);
            let place = format!(r#"x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}""#);
            format!(
                r#"<rect {place} rx="{:.1}" fill="{fill}" {}/>"#,
                area.radius,
                stroke(pen)
            )
        }
        Shape::Curve {
            ref points,
            pen,
            has_head,
        } => {
            let head = format!(
                r#"<path d="{}" fill="{}"/>"#,
                svg_head(points),
                hex(rgb(pen.colour))
            );
            let head = if has_head { &head } else { "" };
            format!(
                r#"<path d="{}" fill="none" {}/>{head}"#,
                svg_path(points),
                stroke(pen)
            )
        }
        Shape::Text {
            at: [x, y],
            ref spans,
            colour,
            anchor,
            size,
        } => format!(
            r#"<text x="{x:.1}" y="{y:.1}" dy=".3em" font-size="{size}" text-anchor="{}" fill="{}">{}</text>"#,
            ["start", "middle", "end"][anchor as usize],
            hex(rgb(colour)),
            spans.iter().map(span).collect::<String>()
        ),
    };
    let [width, height] = drawing.size.map(f64::ceil);
    let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
    let description: Vec<String> = drawing.description.split(' ').map(escape).collect();
    let mut lines = vec![
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{FONTS}">"#),
        format!(
            r#"<desc>{}</desc><rect width="100%" height="100%" fill="white"/>"#,
            description.join(" ")
        ),
    ];
    lines.extend(drawing.shapes.iter().map(shape));
    lines.join("\n") + "\n</svg>\n"
}

/// The program's own symbols, which pdflatex knows only by name.
fn tex_symbol(symbol: char) -> String {
    let name = match symbol {
        'ε' => r"\varepsilon",
        'ρ' => r"\rho",
        'δ' => r"\delta",
        'Σ' => r"\Sigma",
        '∖' => r"\setminus",
        '≥' => r"\geq",
        '…' => r"\dots",
        '↑' => r"\uparrow",
        '↓' => r"\downarrow",
        '∩' => r"\cap",
        '∪' => r"\cup",
        '¬' => r"\neg",
        '∅' => r"\emptyset",
        ' ' => return "~".into(),
        _ if symbol.is_ascii_alphanumeric() || "+-=,.:;()[]?".contains(symbol) => {
            return symbol.into();
        }
        _ => return latex::letter(&symbol.to_string()),
    };
    format!("${name}$")
}

fn tex_span(span: &Span) -> String {
    let prose = |text: &str| text.chars().map(tex_symbol).collect::<String>();
    match span {
        Span::Letters(letters) => latex::letter(letters),
        Span::Prose(text) => prose(text),
        Span::Variable(symbol) => format!(r"\textit{{{}}}", tex_symbol(*symbol)),
        Span::Subscript(text) => format!(r"\textsubscript{{{}}}", prose(text)),
    }
}

fn tikz(drawing: &Drawing) -> String {
    let at = |[x, y]: Point| format!("({x:.1},{:.1})", -y);
    let colour = |[r, g, b]: [u8; 3]| format!("{{rgb,255:red,{r};green,{g};blue,{b}}}");
    let stroke = |pen: Pen| {
        let weight = if pen.is_bold { ", very thick" } else { "" };
        format!(
            "draw={}{weight}{}",
            colour(rgb(pen.colour)),
            if pen.is_dashed { ", dashed" } else { "" }
        )
    };
    let shape = |shape: &Shape| match *shape {
        Shape::Frame { area, pen, fill } => format!(
            r"  \node[{}, fill={}, rounded corners={:.1}pt, minimum width={:.1}pt, minimum height={:.1}pt] at {} {{}};",
            stroke(pen),
            fill_rgb(fill, pen).map_or("none".into(), colour),
            area.radius * SCALE,
            area.size[0] * SCALE,
            area.size[1] * SCALE,
            at(area.centre)
        ),
        Shape::Curve {
            ref points,
            pen,
            has_head,
        } => {
            let curve = |to: &[Point]| {
                format!(
                    " .. controls {} and {} .. {}",
                    at(to[0]),
                    at(to[1]),
                    at(to[2])
                )
            };
            let curves: String = points[1..].chunks(3).map(curve).collect();
            format!(
                r"  \draw[{}{}] {}{curves};",
                if has_head { "->, " } else { "" },
                stroke(pen),
                at(points[0])
            )
        }
        Shape::Text {
            at: place,
            ref spans,
            colour: ink,
            anchor,
            size,
        } => format!(
            r"  \node[anchor={}, text={}, scale={:.2}] at {} {{{}}};",
            match anchor {
                Anchor::Start => "mid west",
                Anchor::Middle => "mid",
                Anchor::End => "mid east",
            },
            colour(rgb(ink)),
            size * SCALE / 10.5,
            at(place),
            spans.iter().map(tex_span).collect::<String>()
        ),
    };
    // Scaling the canvas shrinks the corners and the lines with everything else.
    let scale = [0, 1]
        .map(|axis| ROOM[axis] / SCALE / drawing.size[axis])
        .into_iter()
        .fold(1.0, f64::min);
    let mut lines = vec![
        r"% Needs \usepackage{tikz}.".to_owned(),
        format!(
            r"\scalebox{{{scale:.3}}}{{\begin{{tikzpicture}}[x={SCALE}pt, y={SCALE}pt, inner sep=0pt, >=stealth]"
        ),
        format!(r"  \useasboundingbox (0,0) rectangle {};", at(drawing.size)),
    ];
    lines.extend(drawing.shapes.iter().map(shape));
    latex::with_definitions(lines.join("\n") + "\n\\end{tikzpicture}}\n")
}
