/** WordPress's packages, as a script with no build step finds them. */
declare const wp: {
	blocks: typeof import( '@wordpress/blocks' );
	blockEditor: typeof import( '@wordpress/block-editor' );
	components: typeof import( '@wordpress/components' );
	element: typeof import( '@wordpress/element' );
};
