//! Two containers: [`Part`], a titled section of a view, and [`Scroller`], for content wider than the page.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The name by which a link opens on it.
    #[prop_or_default]
    pub name: Option<&'static str>,
    pub title: Html,
    /// A sentence of explanation, in small print.
    #[prop_or_default]
    pub about: Option<Html>,
    /// What else stands in the margin.
    #[prop_or_default]
    pub margin: Html,
    pub children: Html,
}

/// A titled part of a view, with its explanation in the margin.
#[piecewise_macros::component]
pub fn Part(props: &Props) -> Html {
    html! {
        <section class="part" data-part={props.name} tabindex={props.name.map(|_| "-1")}>
            <div class="margin">
                <h2>{ props.title.clone() }</h2>
                if let Some(about) = &props.about {
                    <p class="aside">{ about.clone() }</p>
                }
                { props.margin.clone() }
            </div>
            <div class="body">{ props.children.clone() }</div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct ScrollerProps {
    pub label: AttrValue,
    pub children: Html,
}

/// A box that scrolls sideways, by the keyboard too.
#[piecewise_macros::component]
pub fn Scroller(ScrollerProps { label, children }: &ScrollerProps) -> Html {
    html! {
        <div class="scroller" tabindex="0" role="group" aria-label={label}>
            { children.clone() }
        </div>
    }
}
