//! The sheet, and the notes beside it that explain what is pointed at.

use std::rc::Rc;

use piecewise_core::theory::{Measure, Place};
use piecewise_engine::queries::Failure;
use piecewise_engine::queries::learn::course::ViewPart;
use piecewise_engine::queries::word::maximum::Address;
use piecewise_engine::queries::word::plots::EVERY_PREFIX;
use piecewise_engine::queries::word::sheet::Sheet;
use piecewise_engine::queries::word::values::Size;
use piecewise_engine::state::Action;
use piecewise_engine::state::word::Build;
use yew::prelude::*;

use super::cells::{CellStyles, place_of};
use super::controls::{builder, control, revealer};
use super::follow::use_follow;
use super::growth::Growth;
use super::hidden::HiddenValues;
use super::kind::GridKind;
use super::maximum::select;
use super::overview::Overview;
use super::prefix_plot::{PrefixPlot, legend};
use super::rules::{self, Rule};
use super::sheet::{Grid, SheetView, Target, Viewport, use_viewport};
use super::stack::StackPanel;
use crate::app::answer::use_answer;
use crate::app::browser::scroll::use_reveal;
use crate::app::callback::{Filter, Setter};
use crate::app::components::failure_notice;
use crate::app::store::Store;

/// The selected maximum.
#[derive(Clone, PartialEq)]
pub struct Selection {
    pub place: Place,
    pub name: String,
    pub next: Address,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub size: Size,
    pub only: Option<ViewPart>,
    pub selection: Option<Selection>,
    pub hidden: Option<HiddenValues>,
    pub reveal_h: Callback<()>,
    /// The witness of the selected maximum.
    pub children: Html,
}

impl Props {
    /// What the player builds, and its step.
    fn building(&self) -> Option<(Build, usize)> {
        let step = self
            .store
            .position
            .step
            .filter(|_| !self.store.display.hides_values)?;
        Some((self.store.views.word.build, step.min(self.size.length)))
    }

    fn selected(&self) -> Option<Place> {
        self.selection.as_ref().map(|selection| selection.place)
    }
}

#[component]
pub fn ExplainedSheet(props: &Props) -> Html {
    let &Props {
        ref store,
        size,
        only,
        hidden,
        ..
    } = props;
    let kinds = GridKind::shown(only, store.display.hides_values);
    let has_plots = only.is_none() && !store.display.hides_values;
    let is_long = size.length > EVERY_PREFIX;
    let viewport = use_viewport(
        size,
        kinds,
        has_plots && !is_long && props.building().is_none(),
        store.display.presenting,
    );
    let answer = use_answer(store.word(), viewport.look());
    let pointed = use_state_eq(|| None::<Target>);
    let (peeked, peek) = use_peeks(store);
    use_follow(store, hidden.as_ref(), props.selected(), &viewport);
    let building = props
        .building()
        .filter(|&(build, _)| kinds.iter().any(|kind| kind.build() == Some(build)));
    let step = building.map_or(0, |(_, step)| step);
    use_reveal(
        if step > 0 && only.is_some() {
            ".word-layout:has(.player-bar)"
        } else {
            ""
        },
        step,
    );

    let mut rule = None;
    let sheet = answer.latest.as_ref().map(|sheet| {
        let mut styles = styles(props, sheet, &peeked);
        rule = explain(&styles, *pointed);
        styles.sources = rule
            .iter()
            .flat_map(|(_, rule)| rule.sources.clone())
            .collect();
        styles.read = rule.as_ref().and_then(|(_, rule)| rule.letter);
        let on_pick = if hidden.is_some() {
            peek
        } else {
            picker(store, sheet.clone())
        };
        let plot = [
            html! {
                <PrefixPlot {store} />
            },
            legend(sheet.h),
        ];
        html! {
            <SheetView
                viewport={&viewport}
                first={sheet.first_cut}
                headings={styles.headings()}
                grids={grids(store, &styles, &viewport)}
                plot={Some(plot)}
                pointed={*pointed}
                on_point={pointed.callback()}
                {on_pick}
            />
        }
    });
    // Scrolling asks for another window, but the last one is still right as far as it goes.
    let class = classes!("frame", (!answer.status.same_inputs).then_some("stale"));
    let next = props
        .selection
        .as_ref()
        .map(|selection| selection.next.clone());
    html! {
        <>
            <div class="stage" style={viewport.style()}>
                if matches!(answer.status.failure, Some(Failure::Crashed | Failure::NoWorker)) {
                    { failure_notice(&answer.status) }
                }
                <div
                    ref={&viewport.frame}
                    {class}
                >
                    { sheet }
                </div>
                if has_plots && is_long {
                    <Overview {store} viewport={&viewport} {next} />
                }
                if store.display.hides_values {
                    { revealer(store, size, hidden, &props.reveal_h) }
                }
                if building.is_some() {
                    { builder(store, step, size.length) }
                }
            </div>
            <div class="notes" tabindex="0" role="group" aria-label="Explanations">
                if let Some((Build::Vector, step)) = building {
                    <StackPanel inputs={store.word()} {step} />
                }
                if building.is_none() {
                    { props.children.clone() }
                }
                { note(rule, hidden.is_some()) }
                if has_plots && is_long {
                    <Growth {store} />
                }
            </div>
        </>
    }
}

/// The hidden cells that were revealed out of turn, and a way to reveal another.
#[hook]
fn use_peeks(store: &Store) -> (Vec<Target>, Callback<Target>) {
    let peeked = use_memo((store.word(), store.display.hides_values), |_| {
        std::cell::RefCell::new(Vec::new())
    });
    let redraw = use_force_update();
    let now = peeked.borrow().clone();
    let peek = Callback::from(move |cell| {
        peeked.borrow_mut().push(cell);
        redraw.force_update();
    });
    (now, peek)
}

fn styles<'a>(props: &'a Props, sheet: &'a Sheet, peeked: &'a [Target]) -> CellStyles<'a> {
    CellStyles {
        sheet,
        measure: props.store.views.word.measure,
        selected: props.selected(),
        selected_name: props
            .selection
            .as_ref()
            .map_or("", |selection| &selection.name),
        building: props.building(),
        sources: Vec::new(),
        read: None,
        has_marks: !matches!(props.only, Some(ViewPart::RTable | ViewPart::LTable)),
        hidden: props.hidden.as_ref(),
        peeked,
    }
}

fn grids(store: &Store, styles: &CellStyles, viewport: &Viewport) -> Vec<Grid> {
    let bands = viewport.geometry.bands.iter();
    let grids = bands.map(|band| Grid {
        kind: band.kind,
        measure: band.kind.measure().unwrap_or(styles.measure),
        rows: styles.rows(band.kind, viewport.rows(band)),
        control: control(store, band.kind, styles.hidden),
    });
    grids.collect()
}

/// The rule of the cell that is pointed at, or else of what a player has just done.
fn explain(styles: &CellStyles, pointed: Option<Target>) -> Option<(GridKind, Rule)> {
    let of_cell = |(kind, spot): Target| Some((kind, rules::of_cell(styles.sheet, kind, spot)?));
    let shown = pointed.filter(|&(kind, spot)| !styles.is_hidden(kind, spot));
    let cell = shown.or(styles.hidden.and_then(HiddenValues::fresh));
    cell.and_then(of_cell).or_else(|| match styles.building? {
        (Build::Table, step) => Some((GridKind::R, rules::of_column(styles.sheet, step)?)),
        (Build::Vector, step) => of_cell((GridKind::Vectors, (step.checked_sub(1)?, 0))),
    })
}

fn note(rule: Option<(GridKind, Rule)>, hides_values: bool) -> Html {
    let hint = match hides_values {
        true => "Step forward to reveal the next cell, or click any cell.",
        false => "Point at any cell, or tap it, to see where its number comes from.",
    };
    match rule {
        Some((kind, rule)) => {
            html! {
                <p class="cell-rule active" data-testid={format!("{}-rule", kind.id())}>
                    { rule.text }
                </p>
            }
        }
        None => html! {
            <p class="cell-rule aside">{ hint }</p>
        },
    }
}

/// Selects the maximum that a cell is part of.
fn picker(store: &Store, sheet: Rc<Sheet>) -> Callback<Target> {
    let chosen = store.views.word.measure;
    store
        .send
        .when(move |(kind, spot): Target| -> Option<Action> {
            let measure = kind.measure().unwrap_or(chosen);
            let place = place_of(&sheet, measure, kind, spot)?;
            let letter = sheet
                .name(place.letter.into())
                .unwrap_or_default()
                .to_owned();
            let at = place.cut + usize::from(measure == Measure::Rho);
            Some(select(measure, &Address { at, letter }))
        })
}
