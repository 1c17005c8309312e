//! Components mounted on their own in a browser.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::components::{Player, WordField};
use super::prose::word;
use super::render::finish_drawing;
use super::store::Store;
use super::views;
use piecewise_engine::screen::Action;
use piecewise_engine::state::link;
use piecewise_engine::views::View;

wasm_bindgen_test_configure!(run_in_browser);

#[derive(PartialEq, Properties)]
struct Props {
    content: Html,
}

#[piecewise_macros::component]
fn Host(props: &Props) -> Html {
    props.content.clone()
}

async fn mount(content: Html) -> Element {
    let root = document().create_element("div").unwrap();
    body().append_child(&root).unwrap();
    yew::Renderer::<Host>::with_root_and_props(root.clone(), Props { content }).render();
    yew::platform::time::sleep(std::time::Duration::ZERO).await;
    root
}

fn find(root: &Element, selector: &str) -> HtmlElement {
    root.query_selector(selector)
        .unwrap()
        .unwrap_or_else(|| panic!("no {selector}"))
        .unchecked_into()
}

fn recorder<T: 'static>() -> (Callback<T>, Rc<RefCell<Vec<T>>>) {
    let log = Rc::new(RefCell::new(Vec::new()));
    let shared = log.clone();
    (
        Callback::from(move |value| shared.borrow_mut().push(value)),
        log,
    )
}

fn store(fragment: &str, send: Callback<Action>) -> Store {
    Store::new(Rc::new(link::read(fragment).0), send)
}

#[wasm_bindgen_test]
async fn prose_sets_mathematics_and_never_reads_an_argument_as_markup() {
    let root = mount(say!("$min r_[i+1]$ *of* {}", word("<i>$x${}"))).await;
    let expected = concat!(
        r#"<span class="math">min <var>r</var><sub><var>i</var>+1</sub></span> <em>of</em> "#,
        r#"<code class="letters">&lt;i&gt;$x${}</code>"#
    );
    assert_eq!(
        root.inner_html().replace(r#" translate="no""#, ""),
        expected
    );
}

#[wasm_bindgen_test]
async fn the_player_stops_at_its_ends() {
    let (on_step, steps) = recorder();
    let root = mount(html! {
        <Player about={piecewise_engine::query::Inputs::default()} step=9 last=4 {on_step} />
    })
    .await;
    for id in ["step-next", "step-last", "step-back", "step-first"] {
        find(&root, &format!("[data-testid={id}]")).click();
    }
    assert_eq!(*steps.borrow(), [3, 0]);
}

#[wasm_bindgen_test]
async fn the_field_points_at_an_error_and_offers_literal_reading() {
    let (send, actions) = recorder();
    let root = mount(html! {
        <WordField store={store("#/word?u=ab^n", send)} />
    })
    .await;
    assert_eq!(find(&root, "[data-testid=error] mark").inner_text(), "^n");
    find(&root, "[data-testid=error] button").click();
    assert!(matches!(actions.borrow()[..], [Action::SetOptions(options)] if options.literal));
}

#[wasm_bindgen_test]
async fn a_grid_draws_a_window_and_declares_its_whole_size() {
    let root = mount(html! {
        { views::body(View::Word, &store("#/word?u=(ab)^2000", Callback::noop()), &Callback::noop()) }
    })
    .await;
    let grid = find(&root, "[data-testid=r-table]");
    assert_eq!(
        find(&root, "[role=grid]")
            .get_attribute("aria-colcount")
            .unwrap(),
        "4002"
    );
    assert_eq!(find(&grid, "[data-i='6'][data-letter=b]").inner_text(), "3");
    assert!(grid.query_selector("[data-i='200']").unwrap().is_none());
}

#[derive(PartialEq, Properties)]
struct SlowProps {
    value: u32,
}

/// Takes long enough that Yew breaks off among a hundred of them.
#[piecewise_macros::component]
fn Slow(props: &SlowProps) -> Html {
    let start = js_sys::Date::now();
    while js_sys::Date::now() - start < 2.0 {}
    html! { { props.value } }
}

#[piecewise_macros::component]
fn SlowCounter() -> Html {
    let value = use_state(|| 0);
    let count = value.clone();
    let onclick = move |_| {
        count.set(*count + 1);
        finish_drawing();
    };
    html! {
        <button {onclick}>
            for _ in 0..100 {
                <Slow value={*value} />
            }
        </button>
    }
}

#[wasm_bindgen_test]
async fn a_slow_update_is_finished_within_its_task() {
    let root = mount(html! {
        <SlowCounter />
    })
    .await;
    while root.text_content() != Some("0".repeat(100)) {
        yew::platform::time::sleep(std::time::Duration::ZERO).await;
    }
    find(&root, "button").click();
    // Promises resolve within the task, so no timer fires and nothing is painted meanwhile.
    for _ in 0..10 {
        let _ = JsFuture::from(js_sys::Promise::resolve(&wasm_bindgen::JsValue::NULL)).await;
    }
    assert_eq!(root.text_content(), Some("1".repeat(100)));
}

#[derive(PartialEq, Properties)]
struct BetweenProps {
    middle: Html,
}

/// A click makes a node appear before `middle`, and the one after it go.
#[piecewise_macros::component]
fn Between(props: &BetweenProps) -> Html {
    let is_clicked = use_state(|| false);
    let click = is_clicked.setter();
    html! {
        <button onclick={move |_| click.set(true)}>
            if *is_clicked {
                <i>{ "new" }</i>
            }
            { props.middle.clone() }
            if !*is_clicked {
                <b>{ "old" }</b>
            }
        </button>
    }
}

#[piecewise_macros::component]
fn ReturnsEarly() -> Html {
    if *use_state(|| true) {
        return Html::default();
    }
    html! {
        <hr />
    }
}

#[wasm_bindgen_test]
async fn siblings_can_come_and_go_around_a_component_that_draws_nothing() {
    fn host(content: Html) -> Html {
        html! {
            <Host {content} />
        }
    }
    let nothing = Html::default;
    for middle in [
        host(nothing()),
        host(Html::from_iter([nothing(), nothing()])),
        host(host(nothing())),
        host(Html::from_html_unchecked("".into())),
        html! {
            <ReturnsEarly />
        },
    ] {
        let root = mount(html! {
            <Between {middle} />
        })
        .await;
        find(&root, "button").click();
        yew::platform::time::sleep(std::time::Duration::ZERO).await;
        assert_eq!(root.inner_html(), "<button><i>new</i></button>");
    }
}

#[wasm_bindgen_test]
async fn an_element_around_a_component_that_draws_nothing_is_empty_to_css() {
    let root = mount(html! {
        <p>
            <ReturnsEarly />
        </p>
    })
    .await;
    assert!(find(&root, "p").matches(":empty").unwrap());
}
