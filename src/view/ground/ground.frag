#version 300 es
precision highp float;
in vec2 vTile;
in vec2 vNoise;
uniform sampler2D uTiles;
uniform sampler2D uNoise;
uniform vec2 uCoastRange;
uniform vec3 uAmbient;
uniform vec3 uDeep;
uniform vec3 uShallow;
uniform vec3 uShore;
uniform float uZoom;
uniform float uDetail;
uniform float uSnow;
uniform float uRippleSpacing;
out vec4 colour;

const vec3 INK = vec3(0.1, 0.1, 0.12);
const vec3 SNOW = vec3(0.93, 0.95, 0.97);

void main() {
  vec4 tile = texture(uTiles, vTile);
  vec3 noise = (texture(uNoise, vNoise).rgb - 0.5) * uDetail;
  float inland = mix(uCoastRange.x, uCoastRange.y, tile.a) + noise.r * 1.2 + noise.g * 0.25;

  vec3 land = mix(uShore, tile.rgb, clamp((inland + noise.g - 1.1) * 1.6 + 1.0 - uDetail, 0.0, 1.0));
  land = mix(land, SNOW, uSnow * (0.46 + uDetail * 0.16 + noise.r * 0.3 + noise.b * 0.1));
  land *= 1.0 + noise.r * 0.06 + noise.g * 0.025 + noise.b * 0.03;

  float shallowness = 1.0 - min(1.0, inland / uCoastRange.x);
  vec3 sea = mix(uDeep, uShallow, shallowness * shallowness);
  // Lines that echo the coast, as on an engraved chart.
  float ripples = -inland / uRippleSpacing;
  float ripple = max(0.0, 1.0 - abs(fract(ripples + 0.5) - 0.5) * uRippleSpacing * uZoom * 0.9);
  sea += uShallow * ripple * max(0.0, 0.62 - ripples * 0.17);

  float pixels = inland * uZoom;
  vec3 ground = mix(sea, land, clamp(pixels + 0.5, 0.0, 1.0));
  colour = vec4(mix(ground, INK, clamp(1.1 + uDetail * 0.7 - abs(pixels), 0.0, 0.9)) * uAmbient, 1.0);
}
