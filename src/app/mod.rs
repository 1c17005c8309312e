//! The page: a folder for each view, the components they share, and a thin layer over the browser.
//!
//! [`start`] mounts `shell::App`. `shell::session` owns the state, and hands components a `store::Store` to read
//! it and send actions. They get results from the engine through `answer`, and write them with `prose`.

#[macro_use]
mod prose;

mod answer;
mod browser;
mod callback;
mod components;
mod interrupted;
mod nonempty;
mod render;
mod shell;
mod site_file;
mod store;
#[cfg(all(test, target_arch = "wasm32"))]
mod tests;
mod tools;
mod views;

/// Mounts the page or, in a worker, starts answering the page's queries.
pub fn start() {
    if web_sys::window().is_none() {
        return browser::worker::serve();
    }
    yew::set_custom_panic_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::host::crashed();
    }));
    if cfg!(debug_assertions) {
        browser::host::reload_on_rebuild();
    }
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<shell::App>::with_root(root).render();
        browser::worker::start_first_worker();
    }
}
