id: yard
paths: top-row
policy: wish-post
game: stroll
rules: [last lawn]
tiles:
  lawn: {}
  post: {passable: false, model: post.wedge}
