\\ The length of a shortest 2-isogeny path between two supersingular invariants, from both ends.
\\ The way back is divided out, which leaves a square root at each vertex.
onward(j, back) =
{
  my(c2 = 1488*j - j^2 - 162000, c1 = (1488*j + 40773375)*j + 8748000000);
  if (back === [], return(polrootsmod('x^3 + c2*'x^2 + c1*'x + ((j - 162000)*j + 8748000000)*j - 157464000000000)));
  my(b = c2 + back, s = sqrt(b^2 - 4*(c1 + b*back)));
  [(s - b)/2, (-s - b)/2];
}
meet(j1, j2) =
{
  my(seen = [Map(), Map()], layer = [[[j1, []]], [[j2, []]]], steps = 0);
  mapput(seen[1], j1, 1); mapput(seen[2], j2, 1);
  while (1,
    my(side = if (#layer[1] <= #layer[2], 1, 2), new = List());
    steps++;
    foreach(layer[side], v,
      foreach(onward(v[1], v[2]), j,
        if (mapisdefined(seen[3 - side], j), return(steps));
        if (!mapisdefined(seen[side], j), mapput(seen[side], j, 1); listput(new, [j, v[1]]))));
    layer[side] = Vec(new));
}
