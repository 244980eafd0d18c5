// The steps from a cell's middle to three neighbours in turn, and the middle of the first cell.
uniform highp vec4 twoSteps;
uniform highp vec4 thirdStepAndOrigin;
// From one column, row and level to the next; and the strength of the grid.
uniform highp vec4 spacingAndGrid;
// Columns, rows and levels, and 1 if any cell is marked.
uniform highp vec4 extent;
uniform highp usampler2D marks;

const uint SELECTED = 1u;
const uint TINTED = 2u;
const uint ON_ROUTE = 4u;
const vec3 SELECTION = vec3(1.0, 0.80, 0.25);
const vec3 TINT = vec3(0.30, 0.75, 1.0);

// How far a point is from a cell's middle, measured so that all of the cell's rim is 0.5 away.
highp float towardRim(highp vec2 offset) {
    highp vec3 along = abs(vec3(dot(offset, twoSteps.xy), dot(offset, twoSteps.zw), dot(offset, thirdStepAndOrigin.xy)));
    return max(along.x, max(along.y, along.z));
}

highp vec2 shorter(highp vec2 one, highp vec2 other) {
    return dot(one, one) < dot(other, other) ? one : other;
}

// From the middle of a point's cell to the point. That middle is a corner of the parallelogram that two steps span.
highp vec2 fromMiddle(highp vec2 point) {
    highp mat2 steps = mat2(twoSteps);
    highp vec2 offset = steps * fract(inverse(steps) * (point - thirdStepAndOrigin.zw));
    return shorter(shorter(offset, offset - steps[0] - steps[1]), shorter(offset - steps[0], offset - steps[1]));
}

// Lines a pixel wide on ground that is flat and near a level's floor. They fade out where cells are too small for them.
float grid(highp vec3 point, float upward, highp float perPixel) {
    float line = 1.0 - smoothstep(0.3, 1.3, (0.5 - towardRim(fromMiddle(point.xz))) / perPixel);
    float roomy = 1.0 - smoothstep(0.08, 0.2, perPixel);
    highp float aboveFloor = point.y < 0.0 ? 0.0 : mod(point.y + 0.01, spacingAndGrid.z);
    return line * roomy * step(0.9, upward) * step(aboveFloor, 0.13);
}

uint marksOn(highp vec2 place, highp float height) {
    highp vec3 cell = vec3(place, floor(max(height, 0.0) / spacingAndGrid.z));
    if (any(lessThan(cell, vec3(0.0))) || any(greaterThanEqual(cell, extent.xyz))) {
        return 0u;
    }
    return texelFetch(marks, entry(int((cell.z * extent.y + cell.y) * extent.x + cell.x)), 0).r;
}

// The top of a block is also the floor of the cell above it. Every other row or column of hexes is half a step further.
uint marksAt(highp vec2 point, highp float height) {
    highp vec2 place = floor((point - fromMiddle(point) - thirdStepAndOrigin.zw) / spacingAndGrid.xy + 0.25);
    return marksOn(place, height - 0.01) | marksOn(place, height + 0.01);
}

// A mark tints all that stands in its cells, and has a bright rim where they end. The point lies just behind the surface.
vec3 marked(vec3 color, highp vec3 point, highp float perPixel) {
    uint own = marksAt(point.xz, point.y);
    if (own == 0u) {
        return color;
    }
    highp vec2 offset = fromMiddle(point.xz);
    highp float blur = min(perPixel, 0.2);
    // For the tint and the selection: how near the point is to a side beyond which that mark ends.
    vec2 rims = vec2(0.0);
    for (int axis = 0; axis < 3; axis++) {
        highp vec2 across = axis == 0 ? twoSteps.xy : axis == 1 ? twoSteps.zw : thirdStepAndOrigin.xy;
        highp float along = dot(offset, across);
        uint ending = own & ~marksAt(point.xz - offset + across * sign(along), point.y);
        vec2 ends = vec2((ending & TINTED) != 0u, (ending & SELECTED) != 0u);
        rims = max(rims, ends * smoothstep(0.43 - blur, 0.43, abs(along)));
    }
    if ((own & TINTED) != 0u) {
        color = mix(color, TINT, mix(0.3, 0.8, rims.x));
    }
    if ((own & ON_ROUTE) != 0u) {
        highp float radius = length(offset);
        color = mix(color, vec3(0.1), 1.0 - smoothstep(0.2, 0.2 + blur, radius));
        color = mix(color, vec3(1.0), 1.0 - smoothstep(0.15, 0.15 + blur, radius));
    }
    if ((own & SELECTED) != 0u) {
        color = mix(color, SELECTION, mix(0.15, 1.0, rims.y));
    }
    return color;
}
