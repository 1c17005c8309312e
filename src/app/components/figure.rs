//! [`Figure`] draws any of the engine's drawings as SVG, and lets the user pick its targets.

use std::rc::Rc;

use piecewise_engine::drawing::{
    Area, Colour, Drawing, Fill, Pen, Shape, Span, svg_head, svg_path,
};
use web_sys::Element;
use yew::prelude::*;

use crate::app::callback::Filter;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Rc<Drawing>,
    /// What it is a picture of. It also names the picture's targets, so it is unique on the page.
    pub label: &'static str,
    /// The index of the target that is outlined, and kept in sight if the picture scrolls.
    #[prop_or_default]
    pub picked: Option<usize>,
    /// Hears a click on a target, and the arrow keys.
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
    /// Hears the target that a mouse moves onto.
    #[prop_or_default]
    pub on_point: Option<Callback<usize>>,
}

#[component]
pub fn Figure(props: &Props) -> Html {
    let Props {
        drawing,
        label,
        picked,
        ..
    } = props;
    let count = props.on_pick.as_ref().map_or(0, |_| drawing.targets.len());
    let picked = picked.filter(|&index| index < drawing.targets.len());
    let node =
        use_centred(picked.map(|index| drawing.targets[index].area.centre[0] / drawing.size[0]));

    let on_pick = props.on_pick.clone().unwrap_or_default();
    let onkeydown = on_pick.when(move |event: KeyboardEvent| {
        let last = count.checked_sub(1)?;
        let next = match event.key().as_str() {
            "ArrowRight" | "ArrowDown" => picked.map_or(0, |index| last.min(index + 1)),
            "ArrowLeft" | "ArrowUp" => picked.map_or(last, |index| index.saturating_sub(1)),
            "Home" => 0,
            "End" => last,
            _ => return None,
        };
        event.prevent_default();
        Some(next)
    });
    let id = |index: usize| format!("{}-{index}", label.replace(' ', "-"));
    let target = |index: usize| {
        let onmousemove = (props.on_point.as_ref())
            .filter(|_| picked != Some(index))
            .map(|on_point| on_point.reform(move |_| index));
        html! {
            <g
                id={id(index)}
                role="option"
                aria-label={drawing.targets[index].label.clone()}
                aria-selected={(picked == Some(index)).to_string()}
                onclick={on_pick.reform(move |_| index)}
                {onmousemove}
            >
                { rectangle(drawing.targets[index].area, classes!("target")) }
            </g>
        }
    };
    let [width, height] = drawing.size.map(f64::ceil);
    html! {
        <>
            <div
                ref={node}
                class="scroller drawing"
                tabindex="0"
                role={if count > 0 { "listbox" } else { "img" }}
                aria-label={*label}
                aria-activedescendant={picked.filter(|_| count > 0).map(id)}
                style={format!("--width:{width};--height:{height}")}
                {onkeydown}
            >
                <svg role="presentation" translate="no" viewBox={format!("0 0 {width} {height}")}>
                    <g aria-hidden="true">
                        for shape in &drawing.shapes {
                            <DrawnShape shape={shape.clone()} />
                        }
                    </g>
                    { for (0..count).map(target) }
                </svg>
            </div>
            <p class="unseen">{ &drawing.description }</p>
        </>
    }
}

/// A node for a box that scrolls to this fraction of its width, whenever that changes.
#[hook]
fn use_centred(fraction: Option<f64>) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), fraction), |(node, fraction)| {
        if let Some((element, fraction)) = node.cast::<Element>().zip(*fraction) {
            let offset = fraction * f64::from(element.scroll_width())
                - f64::from(element.client_width()) / 2.0;
            element.set_scroll_left(offset as i32);
        }
    });
    node
}

#[derive(PartialEq, Properties)]
struct ShapeProps {
    shape: Shape,
}

/// A component, so that a shape that has not changed is not formatted again.
#[component]
fn DrawnShape(ShapeProps { shape }: &ShapeProps) -> Html {
    match *shape {
        Shape::Frame { area, pen, fill } => {
            let fill = match fill {
                Fill::None => None,
                Fill::Paper => Some("on-paper"),
                Fill::Tint => Some("tinted"),
                Fill::Highlight => Some("highlighted"),
            };
            rectangle(area, classes!(stroke(pen), fill))
        }
        Shape::Curve {
            ref points,
            pen,
            has_head,
        } => html! {
            <>
                <path class={stroke(pen)} d={svg_path(points)} />
                if has_head {
                    <path class={classes!("head", stroke(pen.dashed(false)))} d={svg_head(points)} />
                }
            </>
        },
        Shape::Text {
            at: [x, y],
            ref spans,
            colour,
            anchor,
            size,
        } => html! {
            <text
                class={ink(colour)}
                x={format!("{x:.1}")}
                y={format!("{:.1}", y + 0.3 * size)}
                font-size={size.to_string()}
                text-anchor={["start", "middle", "end"][anchor as usize]}
            >
                { for spans.iter().map(span) }
            </text>
        },
    }
}

fn rectangle(area: Area, class: Classes) -> Html {
    let ([x, y], [width, height]) = (area.corner(), area.size);
    let [x, y, width, height, rx] =
        [x, y, width, height, area.radius].map(|length| format!("{length:.1}"));
    html! {
        <rect {class} {x} {y} {width} {height} {rx} />
    }
}

fn span(span: &Span) -> Html {
    let class = match span {
        Span::Letters(_) => Some("letters"),
        Span::Prose(_) => None,
        Span::Variable(_) => Some("variable"),
        Span::Subscript(_) => Some("subscript"),
    };
    let dy = matches!(span, Span::Subscript(_)).then_some("0.25em");
    html! {
        <tspan {class} {dy}>{ span.text() }</tspan>
    }
}

fn ink(colour: Colour) -> Option<&'static str> {
    match colour {
        Colour::Ink => None,
        Colour::Grey => Some("in-grey"),
        Colour::H => Some("in-h"),
        Colour::Rho => Some("in-rho"),
        Colour::Alert => Some("in-alert"),
    }
}

fn stroke(pen: Pen) -> Classes {
    classes!(
        ink(pen.colour),
        pen.is_bold.then_some("bold"),
        pen.is_dashed.then_some("dashed")
    )
}
