/** Folders of assets/social. A Social Icons block chooses one by a class such as "is-style-rounded". */
export const SOCIAL_ICON_STYLES = [ 'solid', 'outlined', 'rounded', 'square', 'circle' ] as const;
