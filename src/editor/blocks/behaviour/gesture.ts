import { pick, pickList } from '../../../compiler/json';

/** What the blocks themselves cannot tell: pasted HTML makes new ones, and WordPress 6.6 drops a new one as markup. */
export type Gesture = 'paste' | 'drop-new';

let last: ClipboardEvent | DragEvent | undefined;

function listenTo( page: Document ): void {
	for ( const type of [ 'paste', 'drop' ] as const ) {
		page.addEventListener( type, ( event ) => ( last = event ), true );
	}
}

export function watchGestures(): void {
	listenTo( document );
	window.addEventListener( 'broadsheet-canvas', ( event ) =>
		listenTo( ( event as CustomEvent< Document > ).detail )
	);
}

export function currentGesture(): Gesture | undefined {
	// An event has a phase only while it is being handled.
	if ( ! last?.eventPhase ) {
		return undefined;
	}
	const dragged = 'dataTransfer' in last && last.dataTransfer?.getData( 'wp-blocks' );
	if ( ! dragged ) {
		return 'paste';
	}
	const data: unknown = JSON.parse( dragged );
	const isPattern = pickList( data, 'blocks' ).some( ( block ) => pick( block, 'originalContent' ) !== undefined );
	return pick( data, 'type' ) === 'inserter' && ! isPattern ? 'drop-new' : undefined;
}
