//! Saving a file: make a [`blob`] of a text, turn an SVG [`to_png`] if need be, and [`save`] it.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

/// The largest canvas that every browser draws, in pixels, and its longest side.
const LARGEST_CANVAS: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 16_000.0;

pub fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(
        &Array::of1(&Uint8Array::from(text.as_bytes())),
        &options,
    )
}

/// An address for `blob`, good for a minute.
fn address(blob: &Blob) -> Result<String, JsValue> {
    let address = Url::create_object_url_with_blob(blob)?;
    let expiring = address.clone();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&expiring))).forget();
    Ok(address)
}

pub fn save(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&address(blob)?);
    link.set_download(name);
    link.click();
    Ok(())
}

/// An SVG drawn at three times its size, or as near to that as a canvas allows.
pub async fn to_png(svg: &Blob) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&address(svg)?);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.width()), f64::from(image.height()));
    let scale = (LARGEST_CANVAS / (width * height))
        .sqrt()
        .min(LONGEST_SIDE / width.max(height))
        .min(3.0);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    let drawn = Promise::new(&mut |resolve, reject| {
        drop(
            canvas
                .to_blob(&resolve)
                .map_err(|error| reject.call1(&error, &error)),
        )
    });
    JsFuture::from(drawn).await?.dyn_into()
}
