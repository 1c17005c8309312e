//! The nested classes of u, which define h and ρ. Picking a ring sets k.

use std::rc::Rc;

use piecewise_engine::screen::Action;
use piecewise_engine::views::class::nest::NestQuery;
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::Figure;

#[piecewise_macros::component]
pub fn NestFigure(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), NestQuery { k: store.order() });
    let Some(nest) = answer.latest.clone() else {
        return Html::default();
    };
    let (drawing, count) = (Rc::new(nest.drawing.clone()), nest.orders.len().to_string());
    // From h on, the class stays the same.
    let picked = nest
        .orders
        .iter()
        .rposition(|&order| order <= store.order());
    let on_pick = store.on(move |ring: usize| Action::SetOrder(Some(nest.orders[ring])));
    html! {
        <section
            class={classes!("class-nest", answer.status.class())}
            data-part="nest"
            tabindex="-1"
        >
            <h2>{ say!("The class of $u$ as $k$ grows") }</h2>
            <div data-testid="class-nest" data-value={answer.status.value(&count)}>
                <Figure {drawing} label="The nested classes" {picked} {on_pick} />
            </div>
        </section>
    }
}
