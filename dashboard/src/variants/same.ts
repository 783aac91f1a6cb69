const sortedFields = (_: string, value: unknown) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(
        Object.entries(value)
          .filter(([, field]) => field != null)
          .sort(([one], [other]) => (one < other ? -1 : 1)),
      )
    : value

/** Whether two JSON values say the same. The server sorts fields, and leaves out those that are null. */
export const same = (one: unknown, other: unknown) =>
  JSON.stringify(one ?? null, sortedFields) === JSON.stringify(other ?? null, sortedFields)
