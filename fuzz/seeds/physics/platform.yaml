gravity: 9
runSpeed: 6
jumpHeight: 3
acceleration: 30
airAcceleration: 0
turnRate: 400
secondsPerBlock: 4
