properties:
  at: {type: string, format: date-time}
