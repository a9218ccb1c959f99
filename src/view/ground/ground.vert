#version 300 es
in vec2 aPosition;
uniform vec4 uGroundRect;
uniform vec2 uMapSize;
out vec2 vTile;
out vec2 vNoise;

void main() {
  vec2 ground = mix(uGroundRect.xy, uGroundRect.zw, aPosition);
  // The map's size is in units, and a texel's middle lies half a tile in.
  vTile = (ground + 2.0) / uMapSize + 0.5;
  vNoise = ground / 40.0;
  gl_Position = vec4(aPosition.x * 2.0 - 1.0, 1.0 - aPosition.y * 2.0, 0.0, 1.0);
}
