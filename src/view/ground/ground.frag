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
uniform float uCold;
uniform float uRippleSpacing;
out vec4 colour;

const vec3 INK = vec3(0.1, 0.1, 0.12);
const vec3 SNOW = vec3(0.93, 0.955, 0.985);
const vec3 FROST = vec3(1.0, 1.09, 1.28);

// Some renderers filter an 8-bit texture in 8 bits, which would make the coast a staircase.
float filteredAlpha() {
  ivec2 size = textureSize(uTiles, 0);
  vec2 place = vTile * vec2(size) - 0.5;
  ivec2 near = clamp(ivec2(floor(place)), ivec2(0), size - 2);
  vec2 share = clamp(place - vec2(near), 0.0, 1.0);
  float top = mix(texelFetch(uTiles, near, 0).a, texelFetch(uTiles, near + ivec2(1, 0), 0).a, share.x);
  float bottom = mix(texelFetch(uTiles, near + ivec2(0, 1), 0).a, texelFetch(uTiles, near + 1, 0).a, share.x);
  return mix(top, bottom, share.y);
}

void main() {
  vec3 rough = texture(uNoise, vNoise).rgb - 0.5;
  vec3 noise = rough * uDetail;
  vec4 tile = texture(uTiles, vTile);
  float inland = mix(uCoastRange.x, uCoastRange.y, tile.a);
  if (uZoom > 3.0 && abs(inland + 2.0) < 5.0) inland = mix(uCoastRange.x, uCoastRange.y, filteredAlpha());
  inland += noise.r * 1.2 + noise.g * 0.25;

  // Looking a little aside, by the noise, gives each patch of ground a ragged edge in place of a blur.
  vec2 aside = vec2(rough.g, rough.r * 0.8 - rough.g * 0.6) * clamp(inland * 0.4, 0.0, 1.3);
  vec2 size = vec2(textureSize(uTiles, 0));
  vec2 place = vTile * size + aside - 0.5;
  vec2 crisp = clamp((fract(place) - 0.5) * max(1.0, uZoom * 1.2) + 0.5, 0.0, 1.0);
  vec3 land = texture(uTiles, (floor(place) + crisp + 0.5) / size).rgb;
  land = mix(uShore, land, clamp((inland + noise.g - 1.1) * max(1.6, uZoom * 0.6) + 1.0 - uDetail, 0.0, 1.0));

  // Frost and the dark both take the colour out of the ground. A dark biome is lifted, so that shadows still show on it.
  float grey = dot(land, vec3(0.3, 0.55, 0.15));
  land = mix(land, (grey * 0.6 + 0.34) * FROST, uCold * 0.86);
  land = mix(land, vec3(grey * 0.6 + 0.36), (1.0 - uAmbient.r) * 0.9 * (1.0 - uCold));
  float drift = smoothstep(0.06, 0.1, rough.r * 0.7 + rough.g * 0.3 + uSnow * 0.45 - 0.1);
  land = mix(land, SNOW, uSnow * (0.62 + uDetail * 0.2) + min(uSnow, 0.3) * drift * uDetail * 0.3);
  land *= 1.0 + noise.r * 0.025 + noise.g * 0.015 + noise.b * 0.03;

  float shallowness = 1.0 - min(1.0, inland / uCoastRange.x);
  vec3 sea = mix(uDeep, uShallow, shallowness * shallowness);
  // Lines that echo the coast, as on an engraved chart.
  float ripples = -inland / uRippleSpacing;
  float ripple = max(0.0, 1.0 - abs(fract(ripples + 0.5) - 0.5) * uRippleSpacing * uZoom * 0.9);
  sea += uShallow * ripple * max(0.0, 0.62 - ripples * 0.17);

  float pixels = inland * uZoom;
  vec3 ground = mix(sea, land, clamp(pixels + 0.5, 0.0, 1.0));
  // From afar the ink is thinner, or it would fill a pond.
  colour = vec4(mix(ground, INK, clamp(1.1 + uDetail * 0.7 - abs(pixels), 0.0, 0.4 + min(0.5, uDetail * 1.5))) * uAmbient, 1.0);
}
