//! Sets a lesson's prose, and the pieces that lessons and exercises share.

use piecewise_engine::sentence::Value;
use piecewise_engine::views::learn::course::Mistake;
use piecewise_engine::views::learn::phrases::Phrases;
use piecewise_engine::views::learn::prose::{Node, Prose, Shape, Tag};
use yew::prelude::*;

use crate::app::components::{Notice, set_value};
use crate::app::prose::element;

/// A page's title, which takes the focus when the page is turned.
pub fn heading(title: Html) -> Html {
    html! {
        <h2 tabindex="-1">{ title }</h2>
    }
}

/// A text's content, with these values for its facts.
pub fn prose(text: &Prose, values: &[Value]) -> Html {
    nodes(&text.nodes, values)
}

/// The same as a paragraph or a block of its own.
pub fn paragraph(text: &Prose, values: &[Value], class: Option<&'static str>) -> Html {
    html! {
        <@{if text.is_block { "div" } else { "p" }} class={classes!("text", class)}>
            { prose(text, values) }
        </@>
    }
}

fn nodes(all: &[Node], values: &[Value]) -> Html {
    let node = |node: &Node| match node {
        Node::Text(text) => text.into(),
        Node::Fact(index) => match values.get(*index) {
            Some(number @ Value::Number(_)) => element("span", "number", set_value(number)),
            value => value.map(set_value).unwrap_or_default(),
        },
        Node::Element(tag, children) => tagged(tag, nodes(children, values)),
    };
    all.iter().map(node).collect()
}

fn tagged(tag: &Tag, content: Html) -> Html {
    let (name, class) = match tag {
        Tag::Link(address, host) => {
            return html! {
                <>
                    <a href={address.clone()} target="_blank" rel="noopener noreferrer">
                        { content }
                    </a>
                    <span class="aside" translate="no">{ format!(" ({host})") }</span>
                </>
            };
        }
        Tag::List(Some(first)) => {
            return html! {
                <ol start={first.to_string()}>{ content }</ol>
            };
        }
        Tag::Break => {
            return html! {
                <br />
            };
        }
        Tag::DisplayMath => {
            return element("span", "display-math", element("span", "math", content));
        }
        Tag::List(None) => ("ul", ""),
        Tag::Paragraph => ("p", ""),
        Tag::Heading => ("h4", ""),
        Tag::Quote => ("blockquote", ""),
        Tag::Preformatted => ("pre", ""),
        Tag::Item => ("li", ""),
        Tag::Table => ("table", ""),
        Tag::Row => ("tr", ""),
        Tag::HeadCell => ("th", ""),
        Tag::Cell => ("td", ""),
        Tag::Emphasis => ("em", ""),
        Tag::Strong => ("strong", ""),
        Tag::Struck => ("s", ""),
        Tag::Code => ("code", ""),
        Tag::Math => ("span", "math"),
        Tag::Variable => ("var", ""),
        Tag::Subscript => ("sub", ""),
        Tag::Superscript => ("sup", ""),
        Tag::Shape(shape) => ("span", shape_class(*shape)),
    };
    element(name, class, content)
}

fn shape_class(shape: Shape) -> &'static str {
    match shape {
        Shape::Plain => "",
        Shape::Scripts => "tex-stack tex-scripts",
        Shape::Fraction => "tex-stack tex-fraction",
        Shape::Stack => "tex-stack",
        Shape::Accent => "tex-accent",
        Shape::Overline => "tex-overline",
        Shape::Underline => "tex-underline",
        Shape::Matrix => "tex-rows",
        Shape::Aligned => "tex-rows tex-aligned",
        Shape::Cases => "tex-rows tex-cases",
    }
}

/// `place` leads up to a line's number, as in “Line”.
pub fn mistakes<'a>(place: &str, all: impl IntoIterator<Item = &'a Mistake>) -> Html {
    let notice = |Mistake { line, cause }: &Mistake| {
        html! {
            <Notice is_error=true is_quiet=true>
                <p lang="en" data-testid="lesson-error" data-value={line.to_string()}>
                    { format!("{place} {line}: {cause}") }
                </p>
            </Notice>
        }
    };
    all.into_iter().map(notice).collect()
}

/// The response to an answer, if there has been one: whether it was right, and what to add.
pub fn feedback(phrases: &Phrases, response: Option<(Option<bool>, Html)>) -> Html {
    let (is_right, reason) = response.unwrap_or_default();
    html! {
        <p class="feedback" role="status" tabindex="-1" data-testid="feedback">
            if is_right == Some(true) {
                <b class="right">{ format!("✓ {}.", phrases.say("Right")) }</b>
                { " " }
            }
            if is_right == Some(false) {
                <b class="wrong">{ format!("✗ {}.", phrases.say("Not so")) }</b>
                { " " }
            }
            { reason }
        </p>
    }
}
