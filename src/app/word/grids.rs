//! The three tables and the vectors, scrolling together, with their players.

use std::cell::RefCell;

use yew::prelude::*;

use super::cells::{Painter, place_of};
use super::follow::{Subject, use_follow};
use super::kind::Kind;
use super::maximum::select;
use super::overview::Overview;
use super::panels::{PANELS, Panel};
use super::rules;
use super::stack::StackPanel;
use super::veil::Veil;
use crate::app::answer::use_answer;
use crate::app::callback::Filter;
use crate::app::components::grid::{Grid, Layout, Spot, use_viewport};
use crate::app::components::inputs::button_if;
use crate::app::components::{Part, Player, trouble};
use crate::app::prose::{colour, element, group};
use crate::app::store::Store;
use piecewise_core::theory::{Measure, Place};
use piecewise_engine::queries::Failure;
use piecewise_engine::queries::learn::course::Exhibit;
use piecewise_engine::queries::word::maximum::Address;
use piecewise_engine::queries::word::sheet::{Look, Sheet};
use piecewise_engine::queries::word::values::Size;
use piecewise_engine::state::Action;
use piecewise_engine::state::word::{Build, WordAction};

/// The overview comes before the grids once a word is long enough to get lost in.
const LONGEST_WITHOUT_MAP: usize = 60;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub size: Size,
    pub selected: Option<Place>,
    /// The maximum after the selected one.
    pub next: Option<Address>,
    pub only: Option<Exhibit>,
}

#[component]
pub fn Grids(
    &Props {
        ref store,
        size,
        selected,
        ref next,
        only,
    }: &Props,
) -> Html {
    let node = use_node_ref();
    let viewport = use_viewport(node.clone(), size, store.display.presenting);
    let answer = use_answer(
        store.word(),
        Look {
            cuts: viewport.columns(),
            letters: viewport.rows(),
        },
    );
    let pointed = use_state_eq(|| None::<(Kind, Spot)>);
    let building = store
        .position
        .step
        .filter(|_| !store.display.veiled)
        .map(|step| (store.views.word.build, step.min(size.length)));
    let veil = Veil::of(store, size);
    let fresh = veil.as_ref().and_then(Veil::fresh);
    let peeked = use_memo((store.word(), store.display.veiled), |_| {
        RefCell::new(Vec::new())
    });
    let redraw = use_force_update();
    let subject = match (fresh, building, selected) {
        (Some((kind, spot)), ..) => Subject::Revealed(kind, spot),
        (_, Some((_, step)), _) => Subject::Built {
            step,
            is_aside: only.is_some(),
        },
        _ if store.display.veiled && veil.is_none() => Subject::Values,
        (.., Some(place)) if store.views.word.at.is_some() => Subject::Chosen(place),
        _ => Subject::Nothing,
    };
    use_follow(
        subject,
        store.position.from,
        &viewport,
        answer.latest.is_some(),
    );

    // An empty part gives the grids' width before there is anything to draw in them.
    let ruler = html! {
        <div class="part ruler">
            <div />
            <div ref={node} />
        </div>
    };
    let Some(sheet) = answer.latest else {
        return group("", [ruler, trouble(&answer.status)]);
    };
    let out_of_turn = peeked.borrow().clone();
    let mut painter = Painter {
        sheet: &sheet,
        measure: store.views.word.measure,
        selected,
        building,
        sources: Vec::new(),
        has_marks: !matches!(only, Some(Exhibit::RTable | Exhibit::LTable)),
        veil: veil.as_ref(),
        peeked: &out_of_turn,
    };
    let of_pointed = pointed
        .filter(|&(kind, spot)| !painter.is_hidden(kind, spot))
        .or(fresh);
    let of_pointed =
        of_pointed.and_then(|(kind, spot)| Some((kind, rules::of_cell(&sheet, kind, spot)?)));
    let rule = of_pointed.or_else(|| match building? {
        (Build::Table, step) => Some((Kind::R, rules::of_column(&sheet, step)?)),
        (Build::Vector, step) => Some((
            Kind::Vectors,
            rules::of_cell(&sheet, Kind::Vectors, (step.checked_sub(1)?, 0))?,
        )),
    });
    painter.sources = rule
        .iter()
        .flat_map(|(_, rule)| rule.sources.clone())
        .collect();
    let headings = painter.headings();

    let panel = |panel: &Panel| {
        let kind = panel.kind;
        let (layout, first_row) = if kind == Kind::Vectors {
            (Layout::Vectors, 0)
        } else {
            (Layout::Table, sheet.first_letter)
        };
        let setter = pointed.setter();
        let on_point = move |spot: Option<Spot>| setter.set(spot.map(|spot| (kind, spot)));
        let (picked, measure) = (
            sheet.clone(),
            kind.measure().unwrap_or(store.views.word.measure),
        );
        let (peeked, redraw) = (peeked.clone(), redraw.clone());
        let on_pick = match veil {
            Some(_) => Callback::from(move |spot: Spot| {
                peeked.borrow_mut().push((kind, spot));
                redraw.force_update();
            }),
            None => store
                .send
                .when(move |spot: Spot| pick(&picked, measure, kind, spot)),
        };
        let step = building
            .filter(|&(build, _)| Some(build) == panel.build)
            .map(|(_, step)| step);
        let caption = match &rule {
            Some((owner, rule)) if *owner == kind => rule.text.clone(),
            _ if kind != Kind::R => Html::default(),
            _ if veil.is_some() => element(
                "span",
                "aside",
                "Step forward to reveal the next cell, or click any cell.".into(),
            ),
            _ => element(
                "span",
                "aside",
                "Point at any cell, or tap it, to see where its number comes from.".into(),
            ),
        };
        let unveil = veil.as_ref().map(|veil| veil.end_of(kind)).map(|end| {
            button_if(
                "Reveal it all",
                (store.position.step < Some(end)).then(|| store.on_click(Action::Step(end))),
            )
        });
        let toggle = panel
            .build
            .filter(|_| !store.display.veiled)
            .map(|build| match step {
                Some(_) => store.button("Close the player", WordAction::Play(None)),
                None => store.button("Build it step by step", WordAction::Play(Some(build))),
            });
        let body = html! {
            <div class={colour(measure)}>
                <Grid
                    id={panel.id}
                    label={panel.label}
                    {layout}
                    viewport={viewport.clone()}
                    origin={(sheet.first_cut, first_row)}
                    headings={headings.clone()}
                    rows={painter.rows(kind)}
                    pointed={pointed.filter(|pointed| pointed.0 == kind).map(|pointed| pointed.1)}
                    {on_point}
                    {on_pick}
                />
                <p class="rule" data-testid={format!("{}-rule", panel.id)}>{ caption }</p>
                if let Some(step) = step {
                    <Player {step} last={size.length} on_step={store.send.reform(Action::Step)} />
                    if kind == Kind::Vectors {
                        <StackPanel inputs={store.word()} {step} />
                    }
                }
            </div>
        };
        html! {
            <Part
                title={say!(panel.title)}
                about={say!(panel.about)}
                margin={unveil.or(toggle).unwrap_or_default()}
            >
                { body }
            </Part>
        }
    };
    let overview = html! {
        <Overview {store} viewport={viewport.clone()} next={next.clone()} />
    };
    let (above, below) = match size.length {
        _ if veil.is_some() || only.is_some() => Default::default(),
        ..=LONGEST_WITHOUT_MAP => (Html::default(), overview),
        _ => (overview, Html::default()),
    };
    let wanted = PANELS
        .iter()
        .filter(|panel| only.is_none_or(|only| only == panel.exhibit));
    // Scrolling asks for another window, but the last one is still right as far as it goes.
    let panels = group(
        if answer.status.same_inputs {
            ""
        } else {
            "stale"
        },
        wanted.map(panel),
    );
    let crash = if answer.status.failure == Some(Failure::Crashed) {
        trouble(&answer.status)
    } else {
        Html::default()
    };
    group("", [ruler, crash, above, panels, below])
}

/// Selects the maximum that a cell is part of.
fn pick(sheet: &Sheet, measure: Measure, kind: Kind, spot: Spot) -> Option<Action> {
    let place = place_of(sheet, measure, kind, spot)?;
    let letter = sheet
        .name(usize::from(place.letter))
        .unwrap_or_default()
        .to_owned();
    Some(select(
        measure,
        &Address {
            at: place.cut + usize::from(measure == Measure::Rho),
            letter,
        },
    ))
}
