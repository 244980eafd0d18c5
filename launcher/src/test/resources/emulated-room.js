// Puts the page in an emulated room, with a table whose top is 0.75 m high. IWER and its environment module come first.
(() => {
  const box = (uuid, [x, y, z], [width, height, depth]) => ({
    uuid,
    semanticLabel_META: "TABLE",
    locatable_META: { orientation: { x: 0, y: 0, z: 0, w: 1 }, position: { x, y, z } },
    bounded3D_META: { offset: { x: -width / 2, y: -height / 2, z: -depth / 2 }, extent: { width, height, depth } },
  });
  const furniture = [box("oak", [0, 0.72, 0], [1.6, 0.06, 1]), box("wall", [0, 1.25, -2], [6, 2.5, 0.1])];
  const { metaQuest3, XRDevice, XRFrame, XRSession } = globalThis.IWER;
  const device = new XRDevice({ ...metaQuest3, supportedFeatures: globalThis.grantedFeatures });
  device.installRuntime({ forceInstall: true });
  device.installSEM(globalThis.IWER_SEM.SyntheticEnvironmentModule);
  device.sem.boundingBoxesVisible = true;
  device.sem.loadEnvironment({ spatialEntities: furniture });
  device.ipd = 0;
  // IWER has no light estimation, so this stands in for it.
  if (globalThis.grantedFeatures.includes("light-estimation")) {
    XRSession.prototype.requestLightProbe = async () => ({});
    XRFrame.prototype.getLightEstimate = () => globalThis.room.light;
  }
  const anchors = [];
  const { createAnchor } = XRFrame.prototype;
  XRFrame.prototype.createAnchor = function (...given) {
    return createAnchor.apply(this, given).then((anchor) => anchors[anchors.push(anchor) - 1]);
  };
  const aim = (pose, [x, y, z], degreesDown) => {
    const half = (-degreesDown * Math.PI) / 360;
    pose.position.set(x, y, z);
    pose.quaternion.set(Math.sin(half), 0, 0, Math.cos(half));
  };
  globalThis.room = {
    device,
    light: null,
    look: (from, degreesDown) => aim(device, from, degreesDown),
    point: (from, degreesDown) => aim(device.controllers.right, from, degreesDown),
    addBox: (middle, size) => device.sem.loadEnvironment({ spatialEntities: [...furniture, box("hand", middle, size)] }),
    /** As when the device finds that it had the table in the wrong place. */
    shiftAnchor: (metresEast) => (anchors.at(-1).anchorSpace[globalThis.IWER.P_SPACE].offsetMatrix[12] += metresEast),
    async frames(count) {
      for (let frame = 0; frame < count; frame++) {
        await new Promise((resolve) => device.activeSession.requestAnimationFrame(resolve));
      }
    },
  };
})();
