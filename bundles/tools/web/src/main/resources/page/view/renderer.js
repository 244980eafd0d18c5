import * as THREE from "three";
import { showCover } from "../shared/dom.js";

function hasGraphicsCard() {
  const probe = document.createElement("canvas").getContext("webgl2");
  const name = probe?.getParameter(
    probe.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? probe.RENDERER,
  );
  probe?.getExtension("WEBGL_lose_context")?.loseContext();
  return !/SwiftShader|llvmpipe|softpipe|Basic Render/i.test(String(name));
}

/** @param {HTMLCanvasElement} canvas */
export function openRenderer(canvas) {
  try {
    // Smooth edges and soft shadows take most of a frame that the processor has to draw.
    const fine = hasGraphicsCard();
    const renderer = new THREE.WebGLRenderer({ canvas, antialias: fine, alpha: true });
    renderer.shadowMap.enabled = true;
    renderer.shadowMap.type = fine ? THREE.PCFSoftShadowMap : THREE.BasicShadowMap;
    renderer.setScissorTest(true);
    return renderer;
  } catch (failure) {
    showCover("This browser cannot draw the map: WebGL 2 is missing or turned off.");
    throw failure;
  }
}
