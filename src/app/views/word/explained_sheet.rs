//! The sheet, and the notes beside it that explain what is pointed at.
//!
//! [`ExplainedSheet`] joins the pieces: the viewport says which cells to ask for, `cells` styles the
//! answer, `sheet` draws it, and `rules` explains the cell under the pointer.

use std::rc::Rc;

use piecewise_core::theory::{Measure, Place};
use piecewise_engine::query::Failure;
use piecewise_engine::views::parts::ViewPart;
use piecewise_engine::views::word::maximum::Address;
use piecewise_engine::views::word::plots::EVERY_PREFIX;
use piecewise_engine::views::word::sheet::Sheet;
use piecewise_engine::views::word::state::{Build, WordAction};
use piecewise_engine::views::word::values::Size;
use yew::prelude::*;

use super::Store;
use super::cells::{CellStyles, place_of};
use super::controls::{RevealPlayer, build_player, control};
use super::follow::{cell_of, use_follow};
use super::growth::Growth;
use super::hidden::HiddenValues;
use super::maximum::{cell_key, select};
use super::overview::Overview;
use super::prefix_plot::{PrefixPlot, legend};
use super::rules::{self, Rule};
use super::sheet::{
    Grid, RESERVED_LETTERS, SheetCell, SheetPlot, SheetView, Viewport, use_viewport,
};
use super::stack::StackPanel;
use crate::app::answer::use_answer;
use crate::app::browser::scroll::use_reveal;
use crate::app::callback::{Filter, Setter};
use crate::app::components::{failure_notice, use_pointed};

use piecewise_engine::views::word::grid::{CellIndex, GridKind, R_VECTOR};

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
            .filter(|_| !self.store.hides_values)?;
        Some((self.store.own.build, step.min(self.size.length)))
    }

    fn selected(&self) -> Option<Place> {
        self.selection.as_ref().map(|selection| selection.place)
    }
}

#[piecewise_macros::component]
pub fn ExplainedSheet(props: &Props) -> Html {
    let &Props {
        ref store,
        size,
        only,
        hidden,
        ..
    } = props;
    // The chosen measure's grids come first, unless its tables would push the vectors out of sight.
    let has_vectors_first = !store.hides_values
        && (store.own.measure == Measure::Rho || size.letters > RESERVED_LETTERS);
    let kinds = GridKind::shown(only, store.display.on_slide, has_vectors_first);
    let has_plots = only.is_none() && !store.hides_values;
    let is_long = size.length > EVERY_PREFIX;
    // A figure in a lesson is scrolled only to be read, and that is no change to the lesson.
    let on_scroll = if only.is_none() {
        store.own.on(WordAction::Scroll)
    } else {
        Callback::noop()
    };
    let viewport = use_viewport(
        size,
        kinds,
        has_plots && !is_long && props.building().is_none(),
        &store.display,
        on_scroll,
    );
    let answer = use_answer(store.word(), viewport.query());
    let pointed = use_pointed::<SheetCell>(store.position.step);
    use_follow(store, hidden.as_ref(), props.selected(), &viewport);
    let building = props
        .building()
        .filter(|&(build, _)| kinds.iter().any(|kind| kind.build() == Some(build)));
    let step = building.map_or(0, |(_, step)| step);
    let player = match only {
        _ if store.display.on_slide || store.display.in_handout => "",
        Some(_) if step > 0 => ".word-layout:has(.player-bar)",
        None if building.is_some() => ".sheet-area",
        _ => "",
    };
    use_reveal(player, step);
    let is_in_sight = props.selected().is_none_or(|place| {
        let (cell_index, kinds) = cell_of(store.own.measure, place);
        viewport.shows(cell_index, kinds)
    });

    let mut rule = None;
    let sheet = answer.latest.as_ref().map(|sheet| {
        let mut styles = styles(props, sheet);
        rule = explain(&styles, *pointed);
        styles.sources = rule
            .iter()
            .flat_map(|(_, rule)| rule.sources.clone())
            .collect();
        styles.read = rule.as_ref().and_then(|(_, rule)| rule.letter);
        let on_pick = if hidden.is_some() {
            store
                .own
                .on(|(kind, cell_index)| WordAction::RevealCell(kind, cell_index))
        } else {
            select_maximum(store, sheet.clone())
        };
        let plot = SheetPlot {
            drawing: html! {
                <PrefixPlot {store} />
            },
            legend: legend(sheet.h),
        };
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
            <div class="sheet-area" style={viewport.style()}>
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
                if store.hides_values && !store.display.on_slide {
                    <RevealPlayer {store} {size} />
                }
                if building.is_some() && !store.display.on_slide {
                    { build_player(store, step, size.length) }
                }
            </div>
            if only.is_some() && !matches!(only, Some(ViewPart::RTable | ViewPart::LTable)) {
                { cell_key(store.own.measure, building.is_none() && hidden.is_none()) }
            }
            <div
                class={classes!("notes", is_in_sight.then_some("maximum-in-sight"))}
                tabindex="0"
                role="group"
                aria-label="Explanations"
            >
                if let Some((Build::Vector, step)) = building {
                    <StackPanel inputs={store.word()} {step} />
                }
                if building.is_none() {
                    { props.children.clone() }
                }
                { rule_note(rule, hidden.is_some(), store.position.step.is_some()) }
                if has_plots && is_long {
                    <Growth {store} />
                }
            </div>
        </>
    }
}

fn styles<'a>(props: &'a Props, sheet: &'a Sheet) -> CellStyles<'a> {
    CellStyles {
        sheet,
        measure: props.store.own.measure,
        selected: props.selected(),
        selected_name: props
            .selection
            .as_ref()
            .map_or("", |selection| &selection.name),
        building: props.building(),
        sources: Vec::new(),
        read: None,
        has_marks: !matches!(props.only, Some(ViewPart::RTable | ViewPart::LTable)),
        has_titles: !props.store.display.on_slide,
        hidden: props.hidden.as_ref(),
        revealed_early: &props.store.own.revealed,
    }
}

fn grids(store: &Store, styles: &CellStyles, viewport: &Viewport) -> Vec<Grid> {
    let placements = viewport.geometry.placements.iter();
    let grids = placements.map(|placement| Grid {
        kind: placement.kind,
        measure: placement.kind.measure().unwrap_or(styles.measure),
        rows: styles.rows(placement.kind, viewport.rows(placement)),
        control: control(store, placement.kind, styles.hidden),
    });
    grids.collect()
}

/// The rule of the cell that is pointed at, or else of what a player has just done.
fn explain(styles: &CellStyles, pointed: Option<SheetCell>) -> Option<(GridKind, Rule)> {
    let of_cell = |(kind, cell_index): SheetCell| {
        Some((kind, rules::of_cell(styles.sheet, kind, cell_index)?))
    };
    let shown = pointed.filter(|&(kind, cell_index)| !styles.is_hidden(kind, cell_index));
    let cell = shown.or(styles.hidden.and_then(HiddenValues::just_written));
    cell.and_then(of_cell).or_else(|| match styles.building? {
        (Build::Table, step) => Some((GridKind::R, rules::of_column(styles.sheet, step)?)),
        (Build::Vector, step) => of_cell((
            GridKind::Vectors,
            CellIndex::new(step.checked_sub(1)?, R_VECTOR),
        )),
    })
}

/// While there are steps, a screen reader hears the rule of each.
fn rule_note(rule: Option<(GridKind, Rule)>, hides_values: bool, has_steps: bool) -> Html {
    let hint = match hides_values {
        true => "Step forward to reveal the next cell, or click any cell.",
        false => "Point at any cell, or tap it, to see where its number comes from.",
    };
    html! {
        <p
            class={if rule.is_some() { "cell-rule active" } else { "cell-rule aside" }}
            data-testid={rule.as_ref().map(|(kind, _)| format!("{}-rule", kind.id()))}
            aria-live={has_steps.then_some("polite")}
            aria-atomic="true"
        >
            { rule.map_or(hint.into(), |(_, rule)| rule.text) }
        </p>
    }
}

/// Selects the maximum that a cell is part of.
fn select_maximum(store: &Store, sheet: Rc<Sheet>) -> Callback<SheetCell> {
    let chosen = store.own.measure;
    store
        .own
        .send
        .when(move |(kind, cell_index): SheetCell| -> Option<WordAction> {
            let measure = kind.measure().unwrap_or(chosen);
            let place = place_of(&sheet, measure, kind, cell_index)?;
            let letter = sheet
                .name(place.letter.into())
                .unwrap_or_default()
                .to_owned();
            let at = place.cut + usize::from(measure == Measure::Rho);
            Some(select(measure, &Address { at, letter }))
        })
}
